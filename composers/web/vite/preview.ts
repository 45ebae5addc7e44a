import { existsSync } from "node:fs"
import { join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import type { Plugin } from "vite"
import { invalid } from "../../util/errors.js"
import { builtNameOf, type Entries } from "./entries.js"
import { answer, handlerOf } from "./runtime/http.js"

/** Makes the plugin that serves a build while `vite preview` runs. */
export function previewPlugin(entries: Entries): Plugin {
  return {
    name: "dotwire:preview",
    apply: (_config, { isPreview }) => !!isPreview,
    // Vite would serve all of `dist` as files, and with it the server's code.
    config: ({ build }) => ({
      environments: { client: { build: { outDir: join(build?.outDir ?? "dist", "browser") } } },
    }),

    async configurePreviewServer({ config, middlewares }) {
      const folder = resolve(config.root, config.environments.client!.build.outDir, "../server")
      const file = join(folder, `${builtNameOf(entries)}.js`)
      if (!existsSync(file)) throw invalid(`There is no ${file}: run "vite build" first`)
      if (!existsSync(join(folder, "index.js"))) {
        throw invalid(`${file} exports no handler. If it listens by itself, run it with Node.`)
      }
      const handler = handlerOf(await import(/* @vite-ignore */ pathToFileURL(file).href), file)

      // After Vite's own, which serve the files.
      return () => {
        middlewares.use((incoming, outgoing, next) => {
          incoming.url = incoming.originalUrl
          answer(handler, incoming, outgoing).catch(next)
        })
      }
    },
  }
}
