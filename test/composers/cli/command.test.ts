import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { describe, expect, test } from "vitest"
import { runCommand } from "../../../composers/cli/command/commands.js"
import { root, run, temporaryFolder } from "../../support/processes.js"
import { sink } from "./capture.js"

function write(name: string, source: string, folder = temporaryFolder()) {
  const file = join(folder, name)
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, source)
  return file
}

async function dotwire(...words: string[]) {
  const [stdout, stderr] = [sink(), sink()]
  const code = await runCommand(words, { stdout, stderr })
  return { code, stdout: stdout.text(), stderr: stderr.text() }
}

function project() {
  const cwd = temporaryFolder()
  mkdirSync(join(cwd, "node_modules"))
  symlinkSync(root, join(cwd, "node_modules/dotwire"))
  return { cwd, call: (...words) => run(join(root, "bin/dotwire.js"), words, { cwd }) }
}

const greeter = `
  export const cli = { version: "2.0.0" }
  export default async (dot) => {
    await null
    dot.args("greet", { name: { positional: true, required: true } })
    dot.on("greet", (prop, { name }) => "Hello, " + name)
  }`

describe("dotwire run", () => {
  test("hands the module every word after its name", async () => {
    const file = write("hello/index.mjs", greeter)
    expect(await dotwire("run", file, "greet", "Ada")).toEqual({
      code: 0,
      stdout: "Hello, Ada\n",
      stderr: "",
    })
    expect((await dotwire("run", file, "--version")).stdout).toBe("2.0.0\n")
    expect((await dotwire("run", file, "--help")).stdout).toMatch(/^Usage: hello <command>/)
    expect((await dotwire("run", file, "greet")).code).toBe(2)
  })

  test("disposes the module at the end, and reports a failure of that", async () => {
    const source = `export default (dot) => {
      dot.args("go", {}).onDispose(() => { throw new Error("Still open") })
      dot.on("go", () => {})
    }`
    const { code, stderr } = await dotwire("run", write("a.mjs", source), "go")
    expect({ code, stderr }).toEqual({ code: 1, stderr: "dotwire: Still open\n" })
  })

  test.for([
    ["export const other = 1", 2, /must have a composer/],
    ["throw new Error('At the top')", 1, /^dotwire: Cannot load ".*": At the top\n$/],
    ["export default async () => { throw new Error('No data') }", 1, /^a: No data\n$/],
  ] as const)("explains the module %j", async ([source, code, message]) => {
    const result = await dotwire("run", write("a.mjs", source))
    expect(result).toEqual({ code, stdout: "", stderr: expect.stringMatching(message) })
  })

  test.for([
    [["run"], "<module> is required"],
    [["run", "missing.js"], 'Cannot find "missing.js"'],
    [["docs", "node:fs"], 'Cannot find "node:fs"'],
    [["run", "--json", "a.js"], 'right after "run"'],
    [["dcos"], 'Did you mean "docs"?'],
  ] as const)("%j is misuse", async ([words, message]) => {
    expect(await dotwire(...words)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    })
  })
})

describe("dotwire docs", () => {
  test("lists events, arguments and watched paths, and runs no command", async () => {
    const source = `
      export const cli = { name: "board", description: "# Keeps <b>tasks</b>" }
      export default async (dot) => {
        dot.args("task.add", {
          title: { positional: true, required: true, description: "a | b" },
          dryRun: { type: "boolean", alias: "d", default: false },
        }, { description: "Add a task" })
        dot.on("task.add", () => { throw new Error("ran") })
        dot.any("saved", () => {})
        dot.any(() => {})
        dot.watch("tasks.{id}", () => {}, { when: "before", op: ["set", "merge"] })
        await dot.plugin((child) => void child.watch(["a.b", "\`c"], () => {}))
      }`
    expect((await dotwire("docs", write("a.mjs", source))).stdout).toMatchInlineSnapshot(`
      "# board

      \\# Keeps \\<b\\>tasks\\</b\\>

      ## Events

      ### Every event

      ### \`saved\`

      Heard with any props below it.

      ### \`task.add\`

      Add a task

      Command: \`board task add <title>\`

      | argument | command line | type | meaning | notes |
      | --- | --- | --- | --- | --- |
      | \`title\` | \`<title>\` | string | a \\| b |  |
      | \`dryRun\` | \`--dry-run\`, \`-d\` | boolean |  | default: false |

      ## Watched store paths

      | path | when | writes |
      | --- | --- | --- |
      | \`tasks.{id}\` | before | set, merge |
      | \`\` ["a.b","\`c"] \`\` | after | any |
      "
    `)
  })

  test("shows the descriptions of registered events", async () => {
    const { cwd, call } = project()
    const source = `import registry from "dotwire/registry"
      export default (dot) => void dot.add(registry({ strict: true }))
        .register("saved", { description: "A task was saved" }).args("saved", {})
        .on("saved", () => {})`
    write("a.mjs", source, cwd)
    expect((await call("docs", "a.mjs")).stdout).toContain("### `saved`\n\nA task was saved\n")
    expect(await call("run", "a.mjs", "saved")).toEqual({ code: 0, stdout: "", stderr: "" })
  })

  test("says so when there is nothing", async () => {
    const { stdout } = await dotwire("docs", write("a.mjs", "export default () => {}"))
    expect(stdout).toBe("# a\n\n## Events\n\nNone.\n\n## Watched store paths\n\nNone.\n")
  })
})

describe("the built command", () => {
  test("prints the package's version", async () => {
    const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
    expect((await project().call("--version")).stdout).toBe(`${version}\n`)
  })

  test.for([
    ["a.mjs", 'import args from "dotwire/args"; import store from "dotwire/store"; export default'],
    [
      "a.cjs",
      'const { args } = require("dotwire/args"), { store } = require("dotwire/store"); module.exports =',
    ],
  ])("runs and documents %s, which adds composers itself", async ([name, opening]) => {
    const { cwd, call } = project()
    const body = `(dot) => {
      dot.add(args).add(store({ count: 3 })).args("count", {}).on("count", () => dot.get("count"))
      dot.watch("count", () => {})
    }`
    write(name, `${opening} ${body}`, cwd)
    expect(await call("run", name, "count")).toEqual({ code: 0, stdout: "3\n", stderr: "" })
    expect((await call("docs", name)).stdout).toContain("| `count` | after | any |")
  })

  test.for(["module", "commonjs"])("runs TypeScript through tsx in a %s package", async (type) => {
    const { cwd } = project()
    symlinkSync(join(root, "node_modules/tsx"), join(cwd, "node_modules/tsx"))
    write("package.json", JSON.stringify({ type }), cwd)
    // Node's own stripping of types cannot run an enum.
    const source = `import type { Dot } from "dotwire"
      import { args } from "dotwire/args"
      enum Size { Large = 3 }
      export const cli = { default: "size" }
      export default (dot: Dot) => void dot.add(args).args("size", {}).on("size", () => Size.Large)`
    write("a.ts", source, cwd)
    const env = { NODE_OPTIONS: "--import tsx" }
    expect(await run(join(root, "bin/dotwire.js"), ["run", "a.ts"], { cwd, env })).toEqual({
      code: 0,
      stdout: "3\n",
      stderr: "",
    })
  })

  test("runs a package, and a file with an awkward name", async () => {
    const { cwd, call } = project()
    write("node_modules/greeter/package.json", '{ "main": "./main.mjs" }', cwd)
    write("node_modules/greeter/main.mjs", greeter, cwd)
    for (const source of ["greeter", write("100% #1?.mjs", greeter, cwd)]) {
      expect((await call("run", source, "greet", "Ada")).stdout).toBe("Hello, Ada\n")
    }
    write("node_modules/greeter/package.json", '{ "exports": { "import": "./main.mjs" } }', cwd)
    expect((await call("run", "greeter")).stderr).toContain("give the path of its file")
  })
})
