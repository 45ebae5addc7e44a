/**
 * A Vite plugin for apps that render on a server. `vite` serves the handler and redraws edited
 * views, and `vite build` builds both sides. It needs Node, and Vite 8 or later.
 *
 * @example
 * export default { plugins: [dotwire({ server: "src/server.ts", browser: "src/browser.ts" })] }
 * @module
 */
import { existsSync } from "node:fs"
import { resolve } from "node:path"
import type { Plugin } from "vite"
import { checkOptions } from "../../util/checks.js"
import { dotError, invalid } from "../../util/errors.js"
import { buildPlugin } from "./build.js"
import { developPlugin } from "./develop.js"
import type { Entries } from "./entries.js"
import { setsJsx } from "./jsx.js"
import { modulesPlugin } from "./modules.js"
import { previewPlugin } from "./preview.js"

/** The two files that an app starts from, relative to Vite's root. */
export interface ViteOptions {
  /** Its default export is the handler, or an app with `fetch`, such as Hono's. */
  server: string
  /** It calls `hydrate`. Default: none, so that pages have no script. */
  browser?: string | undefined
}

function locate(root: string, side: string, path: string): string {
  const file = resolve(root, path.replace(/^\/(?=.)/, existsSync(path) ? "/" : ""))
  if (!existsSync(file)) throw invalid(`dotwire's ${side} is "${path}", but there is no ${file}`)
  return file.replaceAll("\\", "/")
}

/** Makes the plugin. */
export function dotwire(options: ViteOptions): Plugin[] {
  checkOptions("dotwire", options, ["server", "browser"])
  const { server, browser } = options
  if (typeof server !== "string" || !/^(string|undefined)$/.test(typeof browser)) {
    throw invalid(
      'dotwire takes paths, like { server: "src/server.ts", browser: "src/browser.ts" }',
    )
  }
  const entries: Entries = { server, browser }

  const configPlugin: Plugin = {
    name: "dotwire",
    config(config) {
      if (!(parseInt(this?.meta?.viteVersion) >= 8)) {
        throw dotError("DOT_UNSUPPORTED", "dotwire/vite needs Vite 8 or later")
      }
      const root = resolve(config.root ?? ".")
      entries.server = locate(root, "server", server)
      entries.browser = browser && locate(root, "browser", browser)

      const jsx = { runtime: "automatic", importSource: "dotwire" } as const
      return setsJsx(config, root, entries.server).then((isOurs) => ({
        appType: "custom" as const,
        oxc: isOurs ? { jsx } : undefined,
      }))
    },
  }

  return [
    configPlugin,
    developPlugin(entries),
    buildPlugin(entries),
    previewPlugin(entries),
    modulesPlugin(),
  ]
}

export default dotwire
