// The plugin in this process, with no browser. test/package/guide.test.ts has the whole of it.
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import { dotwire } from "dotwire/vite"
import { createBuilder, createLogger, createServer, preview, resolveConfig } from "vite"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { entries, specifierOf } from "../../../scripts/manifest.js"
import { root, temporaryFolder } from "../../support/processes.js"

const page = (name: string, route: string) => `import "./${name}.css"
  export default (dot) => {
    dot.view("${name}Page", () => <h1>${name}</h1>)
    dot.controller("${name}", { route: "${route}" }, () => dot.${name}Page())
  }`

const FILES = {
  "src/routes.js": `import { defineRoutes } from "dotwire/controller"
    export const routes = defineRoutes({
      "/": () => import("./home.jsx"),
      "/about": () => import("./about.jsx").then((module) => module.default),
    }, { base: import.meta.env.BASE_URL })`,
  "src/home.jsx": page("home", "/"),
  "src/about.jsx": page("about", "/about"),
  "src/terms.jsx": page("terms", "/terms"),
  "src/count.js": "export const count = { value: 0 }",
  "src/server.js": `import { defineRoutes } from "dotwire/controller"
    import { createHandler } from "dotwire/render"
    import { count } from "./count.js"
    import { routes } from "./routes.js"
    const own = defineRoutes({ "/terms": () => import("./terms.jsx") })
    export default createHandler((dot) => {
      dot.add(routes).add(own)
      dot.controller("count", { route: "/count" }, () => new Response("first " + ++count.value))
      dot.controller("fail", { route: "/fail" }, () => Promise.reject(new Error("No database")))
    }, { onError() {} })`,
  "src/browser.js": `import "./main.css"
    import createDot from "dotwire"
    import { hydrate } from "dotwire/controller"
    import { routes } from "./routes.js"
    await hydrate(createDot().add(routes))`,
  "public/robots.txt": "User-agent: *",
  ...Object.fromEntries(
    ["main", "home", "about", "terms"].map((name) => [`src/${name}.css`, `.${name} { top: 0 }`]),
  ),
}

const BOTH = { server: "src/server.js", browser: "src/browser.js" }

function createApp(options: any = BOTH, files = {}, more = {}) {
  const folder = realpathSync(temporaryFolder())
  const write = (name: string, text: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  for (const [name, text] of Object.entries({ ...FILES, ...files })) write(name, text)

  const alias = Object.entries(entries).map(([subpath, source]) => ({
    find: new RegExp(`^${specifierOf(subpath)}$`),
    replacement: join(root, `${source}.ts`),
  }))
  const config = {
    root: folder,
    configFile: false as const,
    logLevel: "silent" as const,
    resolve: { alias },
    ssr: { noExternal: ["devalue"] },
    server: { host: "127.0.0.1", port: 0, fs: { allow: [folder, root] } },
    plugins: [dotwire(options)],
    ...more,
  }
  return { folder, write, config }
}

const namesIn = (html: string) =>
  [...html.matchAll(/<(?:link|script)[^>]* (?:href|src)="([^"]+)"/g)].map(([, url]) => url)

describe("vite", () => {
  async function develop(more?: object, files = {}) {
    const app = createApp(BOTH, files, more)
    const server = await createServer(app.config)
    onTestFinished(() => server.close())
    await server.listen()
    const get = async (path: string) =>
      (await fetch(new URL(path, server.resolvedUrls.local[0]))).text()
    return { ...app, get }
  }

  test("a page names the scripts, and the styles of its route alone", async () => {
    const { get } = await develop({ base: "/app/" })
    expect(namesIn(await get("/app/about"))).toEqual([
      "/app/@vite/client",
      "/app/src/main.css",
      "/app/src/browser.js",
      "/app/src/about.css",
    ])
    expect(await get("/app/")).toContain("<h1>home</h1>")
    expect(await get("/app/src/home.jsx")).toMatch(/hot\.accept\(.*default: __dotwireDefault/)
    expect(await get("/app/src/routes.js")).not.toContain("hot.accept")
  })

  test.for([
    {},
    { compilerOptions: { allowJs: true, jsx: "react-jsx" } },
    { compilerOptions: { allowJs: true, jsx: "react" } },
    { compilerOptions: { allowJs: true, jsx: "preserve" } },
    { compilerOptions: { jsx: "react-jsx", jsxImportSource: "dotwire" }, include: ["**/*.tsx"] },
  ])("without React, JSX is dotwire's under the tsconfig.json %j", async (settings) => {
    const { get } = await develop({}, { "tsconfig.json": JSON.stringify(settings) })
    expect(await get("/")).toContain("<h1>home</h1>")
  })

  test("JSX that is not compiled gets advice", async () => {
    const plain = await develop({}, { "src/count.js": "export const count = <p />" })
    expect(await plain.get("/")).toContain(
      "src/count.js has JSX that was not compiled: name it .jsx",
    )
    const preserved = await develop({ oxc: { jsx: "preserve" } })
    expect(await preserved.get("/")).toMatch(
      /home.jsx has JSX that was not compiled: set .*react-jsx/,
    )
  })

  test("an edit to the server shows in the next request, and other modules stay", async () => {
    const { get, write } = await develop()
    expect(await get("/count")).toBe("first 1")
    expect(await get("/fail")).toMatch(/No database[^]*ErrorOverlay/)

    write("src/server.js", "export default {")
    await expect.poll(() => get("/"), { timeout: 20_000 }).toContain("ErrorOverlay")
    write("src/server.js", FILES["src/server.js"].replace("first", "second"))
    await expect.poll(() => get("/"), { timeout: 20_000 }).toContain("<h1>home</h1>")
    expect(await get("/count")).toMatch(/^second ([2-9]|\d\d)/)
  })

  test("so does an edit to what both sides import, and to a route", async () => {
    const { get, write } = await develop()
    await get("/")
    write("src/home.jsx", page("home", "/").replace("<h1>home", "<h1>edited"))
    await expect.poll(() => get("/"), { timeout: 20_000 }).toContain("<h1>edited</h1>")
    write("src/routes.js", FILES["src/routes.js"].replace("import.meta.env.BASE_URL", '"/moved"'))
    await expect.poll(() => get("/moved"), { timeout: 20_000 }).toContain("<h1>edited</h1>")
  })
})

describe("vite build", () => {
  async function build(...values: Parameters<typeof createApp>) {
    const { folder, config } = createApp(...values)
    await (await createBuilder(config)).buildApp()
    const get = async (path: string) => {
      const built = await import(pathToFileURL(join(folder, "dist/server/server.js")).href)
      return (await built.default(new Request(`http://localhost${path}`))).text()
    }
    const stylesOf = async (path: string) =>
      namesIn(await get(path))
        .filter((url) => url.endsWith(".css"))
        .map((url) => /\w+/.exec(readFileSync(join(folder, "dist/browser", url), "utf8"))[0])
    return { get, stylesOf, has: (path: string) => existsSync(join(folder, "dist", path)) }
  }

  test("a page names hashed files: those of all pages, and those of its route", async () => {
    const { get, stylesOf, has } = await build()
    expect(await stylesOf("/about")).toEqual(["main", "about"])
    expect(await stylesOf("/terms")).toEqual(["main", "terms"])

    const html = await get("/about")
    expect(html).toMatch(/<script type="module" src="\/assets\/browser-[\w-]{8}\.js">/)
    expect(html).toMatch(/<link rel="modulepreload" href="\/assets\/about-[\w-]{8}\.js">/)
    expect(html).not.toContain("home")
    expect(namesIn(html).filter((url) => !has(`browser${url}`))).toEqual([])
    expect([has("server/index.js"), has("browser/robots.txt")]).toEqual([true, true])
  })

  test("with no browser's entry, pages have styles and no script", async () => {
    const { get, stylesOf } = await build({ server: "src/server.js" })
    expect(await stylesOf("/")).toEqual(["home"])
    expect(namesIn(await get("/"))).toHaveLength(1)
  })

  test("a server that exports no handler is left to start itself", async () => {
    const customLogger = { ...createLogger("silent"), info: vi.fn() }
    const { has } = await build(BOTH, { "src/server.js": "console.log(1)" }, { customLogger })
    expect(customLogger.info.mock.calls.join()).toContain("src/server.js exports no handler")
    expect([has("server/server.js"), has("server/index.js")]).toEqual([true, false])
  })
})

describe("vite preview", () => {
  test.for([{}, { base: "/app/", build: { outDir: "out" } }])(
    "serves the pages and files of a build, and not the server's code: %j",
    async (more) => {
      const { config } = createApp(BOTH, {}, more)
      await (await createBuilder(config)).buildApp()
      const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } })
      onTestFinished(() => server.close())
      const get = (path: string) => fetch(new URL(path, server.resolvedUrls.local[0]))

      const html = await (await get("about")).text()
      expect(html).toContain("<h1>about</h1>")
      for (const url of [...namesIn(html), "robots.txt"]) expect((await get(url)).status).toBe(200)
      expect((await get("server/server.js")).status).toBe(404)
    },
  )

  test("needs a build that has a handler", async () => {
    const { config } = createApp(BOTH, { "src/server.js": "console.log(1)" })
    await expect(preview(config)).rejects.toThrow('run "vite build" first')
    await (await createBuilder(config)).buildApp()
    await expect(preview(config)).rejects.toThrow("exports no handler")
  })
})

test.for([
  [{ "node_modules/react/package.json": "{}", "tsconfig.json": "{}" }],
  [{ "tsconfig.json": '{ "compilerOptions": { "jsxImportSource": "other" } }' }],
])("JSX is left to a tsconfig.json that may mean another library: %j", async ([files]) => {
  const { oxc } = await resolveConfig(createApp(BOTH, files).config, "serve")
  expect(oxc).not.toHaveProperty("jsx.importSource")
})

test("wrong options are refused", async () => {
  expect(() => dotwire({ server: "a", client: "b" } as never)).toThrow('no option "client"')
  expect(() => dotwire({} as never)).toThrow("dotwire takes paths")
  await expect(resolveConfig(createApp({ server: "none.ts" }).config, "serve")).rejects.toThrow(
    /server is "none.ts", but there is no .*none.ts/,
  )
  expect(() => (dotwire(BOTH)[0].config as any).call(undefined, {})).toThrow("needs Vite 8")
})
