import { once } from "node:events"
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { createRequire } from "node:module"
import type { AddressInfo } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { build } from "esbuild"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { entries, nodeOnly, specifierOf } from "../../scripts/manifest.js"
import { natsPath, startNats } from "../support/nats.js"
import { LONG, packInto, succeed } from "../support/package.js"
import { root, run } from "../support/processes.js"
import {
  hasPlatforms,
  linkPackages,
  platformFile,
  platforms,
  readPackage,
  unpackInto,
} from "../support/project.js"
import { core } from "./smoke/core.js"
import { page } from "./smoke/page.js"
import { system } from "./smoke/system.js"
import { web } from "./smoke/web.js"

const tried: Record<string, string> = readPackage(platforms).devDependencies
const versionOf = (name: string) => tried[name].replace(/.*@/, "")
const { peerDependencies, engines } = readPackage(root)
// The others are needed for their types alone, and have no range.
const peers = Object.keys(peerDependencies).filter((name) => peerDependencies[name] !== "*")

const subpaths = Object.keys(entries)
const portable = subpaths.filter((subpath) => !nodeOnly.includes(subpath))
const needsPeer = (subpath: string) => /^(react\b|bridge\/nats)/.test(subpath)
const importsOf = (names: string[]) =>
  names.map((name, index) => `export * as module${index} from "${specifierOf(name)}"\n`).join("")

test("the lowest version of Node and of each peer is the one that is tried", () => {
  const lowest = (range: string) => `${/[\d.]+/.exec(range)![0]}.0.0`.split(".", 3).join(".")
  expect(versionOf("node-20")).toBe(lowest(engines.node))
  for (const name of peers) expect(tried[name], name).toBe(lowest(peerDependencies[name]))
})

test("the manual names the versions that are tried", () => {
  const manual = readFileSync(join(root, "docs/guarantees.md"), "utf8")
  for (const name of Object.keys(tried)) expect(manual, name).toContain(versionOf(name))
})

describe.skipIf(!hasPlatforms() || !natsPath)("the packed package", { timeout: LONG }, () => {
  const outside = mkdtempSync(join(tmpdir(), "dotwire-"))
  const project = join(outside, "project")
  const write = (name: string, text: string) => writeFileSync(join(project, name), text)
  let archive: string

  const server = createServer((request, response) => {
    if (request.url === "/moved") return response.writeHead(302, { location: "/menu" }).end()
    response.setHeader("content-type", "application/json")
    return response.end(JSON.stringify({ shop: request.headers["x-shop"], dish: "crème" }))
  })
  const origin = () => `http://127.0.0.1:${(server.address() as AddressInfo).port}`

  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening")
    archive = await packInto(outside)
    await unpackInto(project, archive)
    linkPackages(project, platforms, [...peers, "@nats-io/transport-node"])
    cpSync(join(import.meta.dirname, "smoke"), project, { recursive: true })
    write("package.json", '{ "type": "module" }')
  }, LONG)

  afterAll(() => {
    server.close()
    rmSync(outside, { recursive: true, force: true })
  })

  async function settingsFor(name: string) {
    const folder = join(outside, name)
    mkdirSync(folder, { mode: 0o700 })
    return JSON.stringify({ name, folder, origin: origin(), servers: (await startNats()).url })
  }

  const importGroups = (groups: object) =>
    Object.keys(groups)
      .map((name) => `import { ${name} } from "./${name}.js"\n`)
      .join("")
  const titlesOf = (groups: object) => Object.values(groups).flatMap(Object.keys)
  const reportOf = (groups: object) =>
    titlesOf(groups)
      .map((title) => `ok: ${title}\n`)
      .join("")

  describe.for([
    ["node-20", "node-20/bin/node"],
    ["node-22", "node-22/bin/node"],
    ["node-24", "node-24/bin/node"],
    ["bun", "bun/bin/bun.exe", "--no-install"],
    ["deno", "deno/deno", "run", "--allow-all"],
  ])("on %s", ([name, program, ...flags]) => {
    const env = { DENO_DIR: join(outside, "cache"), DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" }
    const start = (...words: string[]) =>
      run(platformFile(program), [...flags, ...words], { cwd: project, env, timeout: 60_000 })

    test("the smoke program passes, and ends by itself", async () => {
      const groups = { core, web, system }
      write(
        "main.js",
        `${importsOf(subpaths)}${importGroups(groups)}import { runChecks } from "./run.js"
        await runChecks(${await settingsFor(name)}, core, web, system)`,
      )
      expect(await start("main.js")).toEqual({ code: 0, stdout: reportOf(groups), stderr: "" })
    })

    test("an unhandled rejection fails a command, whose clean-ups run", async () => {
      write(
        "stray.js",
        `import createDot from "dotwire"
        import { argv } from "dotwire/argv"
        const dot = createDot().add(argv).args("go", {})
        dot.on("go", () => {
          Promise.reject(new Error("stray"))
          return new Promise((resolve) => setTimeout(resolve, 200))
        })
        dot.on("argv.exit", (prop, { code }) => void process.stdout.write("exit " + code))
        await dot.cli()`,
      )
      expect(await start("stray.js", "go")).toMatchObject({ code: 1, stdout: "exit 1" })
    })

    test("the dotwire command runs a module", async () => {
      write(
        "tool.js",
        `import { settle } from "dotwire/settle"
        export default (dot) => void dot.add(settle).args("hi", {}).on("hi", () => "Hi")`,
      )
      const ran = await start("./node_modules/dotwire/bin/dotwire.js", "run", "tool.js", "hi")
      expect(ran).toEqual({ code: 0, stdout: "Hi\n", stderr: "" })
    })
  })

  test("on workerd the smoke program passes, bundled, with nothing of Node", async () => {
    const groups = { core, web }
    const contents = `${importGroups(groups)}import { runChecks } from "./run.js"
      import * as all from "./portable.js"
      export default { test: () => runChecks({ origin: "http://shop.test", all }, core, web) }`
    write("portable.js", importsOf(portable))
    await build({
      stdin: { contents, resolveDir: project },
      outfile: join(project, "worker.js"),
      bundle: true,
      format: "esm",
      conditions: ["workerd", "worker"],
    })
    // The date is that of the release, and whatever the worker fetches goes to the test's server.
    const date = versionOf("workerd").replace(/1\.(\d{4})(\d\d)(\d\d).*/, "$1-$2-$3")
    write(
      "worker.capnp",
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [
        (name = "shop", external = (address = "${new URL(origin()).host}", http = ())),
        (name = "smoke", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = "${date}",
          compatibilityFlags = ["no_nodejs_compat", "no_nodejs_compat_v2"],
          globalOutbound = "shop",
        )),
      ]);`,
    )
    const workerd = platformFile("workerd/bin/workerd")
    expect(await succeed(project, workerd, "test", "worker.capnp")).toBe(reportOf(groups))
  })

  test.for([
    ["node", { core, web, system }],
    ["jsdom", { core, page }],
  ] as const)(
    "in Jest's %s every subpath loads, and the smoke program passes",
    async ([name, groups]) => {
      const contents = `${importGroups(groups)}
      const settings = ${await settingsFor(name)}
      test.each(${JSON.stringify(subpaths.map(specifierOf))})("%s loads", (name) => {
        expect(Object.keys(require(name))).not.toEqual([])
      })
      test.each([${Object.keys(groups)}].flatMap(Object.entries))("%s", async (title, check) => {
        await check(settings)
      })`
      const file = join(project, `${name}.test.cjs`)
      const stdin = { contents, resolveDir: project }
      await build({ stdin, outfile: file, bundle: true, format: "cjs", packages: "external" })

      const jest = platformFile("jest/bin/jest.js")
      const flags = [
        "--json",
        `--env=${name}`,
        "--testTimeout=120000",
        `--cacheDirectory=${outside}`,
      ]
      const report = JSON.parse(await succeed(project, process.execPath, jest, file, ...flags))
      expect(report.numPassedTests).toBe(subpaths.length + titlesOf(groups).length)
    },
  )

  test("webpack bundles each subpath, both ways, without the peers that it does not need", async () => {
    const bare = join(outside, "bare")
    await unpackInto(bare, archive)
    const webpack = promisify(createRequire(import.meta.url)(platformFile("webpack")))

    const bundle = async (target: string, names: string[]) => {
      writeFileSync(join(bare, "all.mjs"), importsOf(names))
      writeFileSync(
        join(bare, "all.cjs"),
        names.map((name) => `require("${specifierOf(name)}");`).join(""),
      )
      const entry = { imported: "./all.mjs", required: "./all.cjs" }
      const stats = await webpack({
        mode: "none",
        context: bare,
        target,
        entry,
        output: { path: join(bare, "dist") },
      })
      const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
      const isOfPeer = ({ message }) => peers.some((name) => message.includes(`resolve '${name}'`))
      // It resolves plugins at run time, which webpack cannot follow.
      const isOfLoader = ({ moduleName }) => moduleName.includes("plugin/load")
      const unexpected = warnings.filter((warning) => !isOfPeer(warning) && !isOfLoader(warning))
      expect([...errors, ...unexpected]).toEqual([])
    }

    await bundle(
      "web",
      portable.filter((subpath) => !needsPeer(subpath)),
    )
    await bundle(
      "node",
      nodeOnly.filter((subpath) => subpath !== "vite" && !needsPeer(subpath)),
    )
    linkPackages(bare, platforms, ["react", "react-dom", "@nats-io/nats-core"])
    await bundle("web", portable.filter(needsPeer))
  })

  test.for(["typescript-lowest", "typescript-newest"])(
    "%s checks the declarations",
    async (name) => {
      const typed = `import createDot from "dotwire"
      import { once } from "dotwire/once"
      import { store } from "dotwire/store"
      const dot = createDot<{ greet: (arg: { name: string }) => string }>().add(store({ visits: 0 })).add(once)
      dot.on("greet", (_prop, { name }) => name, { once: true })
      export const results: [string, number] = [dot.greet({ name: "Ada" }), dot.get("visits")]
      // @ts-expect-error a wrong path
      dot.get("visit")
      // @ts-expect-error a wrong argument
      dot("greet", { name: 7 })\n`
      write(
        "typed.mts",
        typed + importsOf(portable.filter((each) => !needsPeer(each) && each !== "ad")),
      )
      write("typed.cts", typed)
      const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"]
      await succeed(
        project,
        process.execPath,
        platformFile(`${name}/bin/tsc`),
        ...flags,
        "typed.mts",
        "typed.cts",
      )
    },
  )

  test("the declarations of what draws no page need Node's types alone, not the DOM's", async () => {
    const drawsNoPage = (subpath: string) =>
      subpath === "fetch" || !/\/(web|react)\/|\/persist\/(storage|cookie)\//.test(entries[subpath])
    linkPackages(project, root, ["@types/node"])
    write("server.mts", importsOf(subpaths.filter((each) => drawsNoPage(each) && !needsPeer(each))))
    const flags = [
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "--lib",
      "es2022",
      "--types",
      "node",
    ]
    await succeed(
      project,
      process.execPath,
      platformFile("typescript-newest/bin/tsc"),
      ...flags,
      "server.mts",
    )
  })
})
