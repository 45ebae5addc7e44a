import { readFileSync } from "node:fs"
import { join } from "node:path"
import type { Asset, Host } from "../../composers/web/vite/runtime/render.js"
import { root } from "../support/processes.js"

/** The built script and styles of the demo, for a server that runs from its source. */
export const builtAssets: Host = {
  assetsOf: () => [],
  shared() {
    const path = join(root, "apps/ssr-demo/dist/browser/.vite/manifest.json")
    const { file, css } = JSON.parse(readFileSync(path, "utf8"))["src/browser/main.ts"]
    const styles = css.map((name: string): Asset => ({ as: "style", url: `/${name}` }))
    return [...styles, { as: "script", url: `/${file}` }]
  },
}
