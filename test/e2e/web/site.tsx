import { getRequestListener } from "@hono/node-server"
import { redirect } from "dotwire/controller"
import fetching from "dotwire/fetch"
import { createHandler } from "dotwire/render"
import { build } from "esbuild"
import type { Browser, BrowserContextOptions } from "playwright-core"
import { onTestFinished } from "vitest"
import { root } from "../../support/processes.js"
import { serve } from "../../support/server.js"
import { app } from "./app.js"

const bundle = build({
  entryPoints: [`${import.meta.dirname}/browser.ts`],
  bundle: true,
  splitting: true,
  format: "esm",
  outdir: "/",
  tsconfig: `${root}/test/tsconfig.json`,
  write: false,
})

/** Serves the app under a strict policy. A request for a path in `gates` waits for its promise. */
export async function startSite(
  { setup = (_dot): unknown => undefined, policy = true, ...options } = {} as any,
) {
  const notes: string[] = []
  const requests: string[] = []
  const failures: any[] = []
  const gates: Record<string, Promise<unknown>> = {}
  const { outputFiles } = await bundle

  const handler = createHandler(
    (dot: any, { response, nonce }) => {
      if (policy) {
        response.headers.set(
          "content-security-policy",
          `default-src 'self'; script-src 'self' 'nonce-${nonce}'; style-src-attr 'unsafe-inline'`,
        )
      }
      dot.add(fetching({ baseUrl: url })).add(app)
      dot.any("loadNotes", () => dot.set("notes", [...notes]))
      dot.any("request", (_prop, { path }) => fetch(url + path))
      dot.controller(
        "add",
        { route: "/notes", method: "POST" },
        async (_prop, { form, response }) => {
          const text = String(form.get("text"))
          if (text.length > 2) return notes.push(text) && redirect("/")
          response.status = 422
          await dot.loadNotes()
          return dot.homePage({ error: "Too short", text })
        },
      )
      dot.controller("secret", { route: "/items/secret" }, async () => {
        await dot.set("items.secret", "from the server")
        return dot.itemPage("secret")
      })
      dot.controller("file", { route: "/file.txt" }, () => new Response("plain text"))
      dot.controller("missing", { route: "*" }, () => <h1>Not found</h1>)
      return setup(dot)
    },
    {
      head: <script type="module" src="/browser.js" />,
      nonce: true,
      onError: (error) => failures.push(error),
      ...options,
    },
  )

  const answer = async (request: Request) => {
    const { pathname } = new URL(request.url)
    requests.push(`${request.method} ${pathname}`)
    await gates[pathname]
    const file = outputFiles.find(({ path }) => path === pathname)
    if (file) return new Response(file.text, { headers: { "content-type": "text/javascript" } })
    if (pathname === "/favicon.ico") return new Response(null, { status: 204 })
    return pathname.startsWith("/api/")
      ? new Response(`data of ${pathname.slice(5)}`)
      : handler(request)
  }

  const { url } = await serve(getRequestListener(answer, { overrideGlobalObjects: false }))
  return { url, notes, requests, failures, gates }
}

/** Opens a tab that notes its errors and counts its full loads. */
export async function openTab(browser: Browser, options?: BrowserContextOptions) {
  const context = await browser.newContext(options)
  onTestFinished(() => context.close())
  const page = await context.newPage()
  const seen = { errors: [] as string[], loads: 0 }
  page.on("pageerror", (error) => seen.errors.push(error.message))
  page.on("console", (message) => message.type() === "error" && seen.errors.push(message.text()))
  page.on("request", (request) => request.isNavigationRequest() && seen.loads++)

  return {
    page,
    seen,
    hydrated: () => page.waitForFunction(() => "router" in window),
    heading: (text: string) => page.getByRole("heading", { name: text, exact: true }).waitFor(),
    focused: () =>
      page.evaluate(() => document.activeElement.id || document.activeElement.localName),
  }
}
