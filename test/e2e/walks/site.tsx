import { getRequestListener } from "@hono/node-server"
import { redirect } from "dotwire/controller"
import { raw } from "dotwire/el"
import { createHandler } from "dotwire/render"
import { build, type Plugin } from "esbuild"
import { root } from "../../support/processes.js"
import { serve } from "../../support/server.js"
import { app, Gap, Links } from "./app.js"

const STYLES = {
  "/site.css": ".gap{height:1500px}nav a{margin:2px}",
  "/notes.css": "h1{color:rgb(0,0,200);height:200px}",
}

/** Bundles the app's script. */
export async function bundleApp(plugins: Plugin[] = []) {
  const contents = `
    import createDot from "dotwire"
    import { controller, hydrate } from "dotwire/controller"
    import { app } from "./app.tsx"
    const dot = createDot().add(controller).add(app)
    Object.assign(window, { dot, router: await hydrate(dot) })`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "/",
    tsconfig: `${root}/test/tsconfig.json`,
    write: false,
    plugins,
  })
  return Object.fromEntries(outputFiles.map(({ path, text }) => [path, text]))
}

// The controllers that only the server has. Each notes its run, and what was posted.
function addServer(dot, runs: string[], session: { flash: string }) {
  const serve = (name, options, run) =>
    dot.controller(name, options, async (_prop, visit) => {
      const fields = [...visit.form].map(([key, value]) => `${key}=${value.size ?? value}`)
      runs.push([name, ...fields].join(" "))
      return run(visit, runs.filter((line) => line.startsWith(name)).length)
    })
  const get = (name, route, run) => serve(name, { route, layout: "site" }, run)
  const post = (name, route, run, layout: unknown = "site") =>
    serve(name, { route, method: "POST", layout }, run)

  get("inbox", "/inbox", async () => {
    await dot.set("message", session.flash)
    session.flash = ""
    return dot.inboxPage()
  })
  get("receipt", "/receipt", (_visit, count) => (
    <>
      <title>Receipt</title>
      <head>
        <meta name="robots" content="none" />
        <style>{"h1{color:rgb(200,0,0)}"}</style>
      </head>
      <h1>Receipt {count}</h1>
      <input name="remark" />
    </>
  ))
  get("report", "/report", () => (
    <>
      <h1>Report</h1>
      <script>{raw('document.title = "Set by a script"')}</script>
    </>
  ))
  get("file", "/file.txt", () => new Response("A file"))
  get("go", "/go", () => {
    throw redirect("/inbox#last")
  })

  post("ping", "/ping", () => new Response(null, { status: 204 }))
  post("fail", "/fail", () => Promise.reject(new Error("Planned")))
  post("upload", "/upload", () => redirect("/receipt"))
  post("code", "/login", () => (
    <>
      <h1>Your code</h1>
      <form method="post" action="/upload">
        <input name="code" />
        <button>Next</button>
      </form>
    </>
  ))
  post(
    "save",
    "/notes/:id",
    ({ form, params, response }) => {
      session.flash = `Saved ${params.id}`
      if (form.get("then") === "inbox") return redirect("/inbox#last")
      if (form.get("then") === "same") return redirect(`/notes/${params.id}`)
      response.status = 422
      return dot.notePage({ id: Number(params.id), error: "Refused" })
    },
    ["site", "notebook"],
  )
}

const errorPage = (_request, status) => (
  <>
    <title>Sorry</title>
    <head>
      <link rel="stylesheet" href="/site.css" />
    </head>
    <Links />
    <h1>Error {status}</h1>
    <Gap />
  </>
)

/** Serves the app under a strict policy. Without `scripts`, no page is hydrated. */
export async function startSite(scripts?: Record<string, string>) {
  const runs: string[] = []
  const session = { flash: "" }
  const site = { url: "", runs, isAnswer: false }

  const handler = createHandler(
    (dot: any, { response, nonce }) => {
      const own = `'self' 'nonce-${nonce}'`
      const policy = `default-src 'self'; script-src ${own}; style-src ${own}`
      response.headers.set("content-security-policy", policy)
      addServer(dot.add(app), runs, session)
    },
    {
      head: [
        <title>Site</title>,
        <link rel="stylesheet" href="/site.css" />,
        scripts && <script type="module" src="/stdin.js" />,
      ],
      nonce: true,
      maxBytes: 5000,
      errorPage: { 413: errorPage, 500: errorPage },
      onError() {},
    },
  )

  const answer = async (request: Request) => {
    const { pathname } = new URL(request.url)
    const file = STYLES[pathname] ?? scripts?.[pathname]
    const type = pathname in STYLES ? "text/css" : "text/javascript"
    const headers = { "content-type": type, "cache-control": "max-age=600" }
    if (file) return new Response(file, { headers })
    if (pathname === "/favicon.ico") return new Response(null, { status: 204 })

    const response = await handler(request)
    site.isAnswer = request.method === "POST" && response.status !== 303
    return response
  }

  site.url = (await serve(getRequestListener(answer, { overrideGlobalObjects: false }))).url
  return site
}
