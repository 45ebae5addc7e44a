import { createHandler } from "dotwire/render"

/** Makes a handler whose failures are kept, and a way to ask it for a path. */
export function createSite(setup: (dot: any, context: any) => unknown, options?: any) {
  const failures: { error: any; path: string }[] = []
  const handler = createHandler(setup, {
    onError: (error, path) => failures.push({ error, path }),
    ...options,
  })

  async function get(path: string, init?: any) {
    const response = await handler(new Request(`http://localhost${path}`, init))
    return { status: response.status, headers: response.headers, html: await response.text() }
  }
  return { handler, failures, get }
}

/** Gives the content of a page's body, less its state. */
export const bodyOf = (html: string) =>
  /<body[^>]*>([^]*?)(<script type="application\/json"|<\/body>)/.exec(html)?.[1]

/** Makes a site of one controller, at `/`. */
export const home = (run: (dot: any, visit: any, context: any) => unknown, options?: any) =>
  createSite(
    (dot, context) =>
      dot.controller("home", { route: "/" }, (_prop, visit) => run(dot, visit, context)),
    options,
  )
