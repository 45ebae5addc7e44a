import { mkdir, writeFile } from "node:fs/promises"
import { dirname, join, relative, resolve } from "node:path"
import type { Plugin, ResolvedConfig, Rolldown } from "vite"
import { builtNameOf, type Entries } from "./entries.js"
import { BUILT, keyOf, SERVE } from "./modules.js"
import type { Asset, Built } from "./runtime/render.js"
import type { Layout } from "./runtime/serve.js"

type Bundle = Rolldown.OutputBundle
type Chunk = Rolldown.OutputChunk

const chunksOf = (bundle: Bundle): Chunk[] =>
  Object.values(bundle).filter((file) => file.type === "chunk")

// Imports first, which is the order in which their styles would apply.
function withImports(bundle: Bundle, chunk: Chunk, seen = new Set<Chunk>()): Chunk[] {
  if (seen.has(chunk)) return []
  seen.add(chunk)
  const imported = chunk.imports
    .map((name) => bundle[name])
    .filter((file) => file?.type === "chunk")
  return [...imported.flatMap((each) => withImports(bundle, each, seen)), chunk]
}

const stylesOf = (chunk: Chunk): string[] => [...(chunk.viteMetadata?.importedCss ?? [])]

const findChunk = (bundle: Bundle, file: string | undefined): Chunk | undefined =>
  chunksOf(bundle).find(({ facadeModuleId }) => facadeModuleId === file) ??
  chunksOf(bundle).find(({ moduleIds }) => moduleIds.includes(file!))

function listAssets(
  config: ResolvedConfig,
  entries: Entries,
  browser: Bundle,
  server: Bundle,
): Built {
  // A relative base would lead elsewhere from each page.
  const base = config.base.startsWith(".") ? "/" : config.base
  const asset = (as: Asset["as"], name: string): Asset => ({ as, url: base + encodeURI(name) })
  const inBrowser = new Set(chunksOf(browser).flatMap(({ moduleIds }) => moduleIds))

  const assetsOf = (browserFile: string | undefined, serverFile: string): Asset[] => {
    const [first, second] = [findChunk(browser, browserFile), findChunk(server, serverFile)]
    const scripts = first ? withImports(browser, first) : []
    // A page that only the server has brings its styles too.
    const serverOnly = (second ? withImports(server, second) : []).filter(({ moduleIds }) =>
      moduleIds.some((id) => /\.(\w*ss|styl\w*)$/.test(id) && !inBrowser.has(id)),
    )
    return [
      ...[...scripts, ...serverOnly].flatMap(stylesOf).map((name) => asset("style", name)),
      ...scripts.map((chunk) => asset(chunk.isEntry ? "script" : "preload", chunk.fileName)),
    ]
  }

  const modules: Built["modules"] = {}
  for (const { isDynamicEntry, facadeModuleId: file } of [browser, server].flatMap(chunksOf)) {
    if (isDynamicEntry && file) modules[keyOf(config.root, file)] = assetsOf(file, file)
  }
  if (!config.build.cssCodeSplit) {
    const styles = Object.keys(browser).filter((name) => name.endsWith(".css"))
    const scripts = assetsOf(entries.browser, entries.server)
    return { shared: [...styles.map((name) => asset("style", name)), ...scripts], modules }
  }
  return { shared: assetsOf(entries.browser, entries.server), modules }
}

// What a server imports, such as an image, is asked for by the browser.
async function moveAssets(bundle: Bundle, folder: string): Promise<void> {
  for (const [name, file] of Object.entries(bundle)) {
    if (file.type !== "asset" || name.endsWith(".map") || name.startsWith(".vite/")) continue
    await mkdir(dirname(join(folder, name)), { recursive: true })
    await writeFile(join(folder, name), file.source)
    delete bundle[name]
  }
}

/** Makes the plugin that builds `dist/browser`, and then `dist/server`, which names its files. */
export function buildPlugin(entries: Entries): Plugin {
  let browserBundle: Bundle = {}

  return {
    name: "dotwire:build",
    apply: "build",
    // After Vite has written the styles.
    enforce: "post",
    sharedDuringBuild: true,

    config({ build }) {
      const folder = build?.outDir ?? "dist"
      // An entry that awaits a route would never end, if the route's chunk imported that entry.
      const shared = { preserveEntrySignatures: "strict" } as const
      const output = { entryFileNames: "[name].js", chunkFileNames: "[name]-[hash].js" }
      const input = { [builtNameOf(entries)]: entries.server, index: SERVE }

      return {
        builder: {},
        environments: {
          client: {
            build: {
              outDir: join(folder, "browser"),
              // A build needs an entry, also if it only has public files to copy.
              rolldownOptions: { ...shared, input: entries.browser ?? "virtual:dotwire/empty" },
            },
          },
          ssr: {
            build: {
              outDir: join(folder, "server"),
              emitAssets: true,
              copyPublicDir: false,
              rolldownOptions: { ...shared, input, output },
            },
          },
        },
      }
    },

    async buildApp(builder) {
      const built = await builder.build(builder.environments.client!)
      const { output } = [built].flat()[0] as Rolldown.RolldownOutput
      browserBundle = Object.fromEntries(output.map((file) => [file.fileName, file]))
      await builder.build(builder.environments.ssr!)
    },

    generateBundle: {
      order: "post",
      async handler(_options, bundle) {
        if (this.environment.name !== "ssr") return
        const config = this.environment.getTopLevelConfig()
        const { outDir, assetsDir } = config.environments.client!.build
        const browserFolder = resolve(config.root, outDir)
        const entry = `${builtNameOf(entries)}.js`

        const layout: Layout = {
          entry,
          folder: relative(
            resolve(config.root, this.environment.config.build.outDir),
            browserFolder,
          ),
          base: new URL(config.base, "http://localhost").pathname,
          hashed: Object.keys({ ...browserBundle, ...bundle }).filter((name) =>
            name.startsWith(assetsDir),
          ),
        }
        const assets = listAssets(config, entries, browserBundle, bundle)
        for (const chunk of chunksOf(bundle)) {
          if (!chunk.code.includes(BUILT)) continue
          const value = JSON.stringify(chunk.fileName === "index.js" ? layout : assets)
          chunk.code = chunk.code.replace(BUILT, () => value)
        }

        // An entry that exports no handler is a program, which listens by itself.
        const { exports } = bundle[entry] as Chunk
        if (!exports.includes("default") && !exports.includes("handler")) {
          delete bundle["index.js"]
          config.logger.info(
            `${keyOf(config.root, entries.server)} exports no handler, so it has to listen by itself: the build has ${entry}, and no index.js`,
          )
        }
        await moveAssets(bundle, browserFolder)
        this.emitFile({ type: "asset", fileName: "package.json", source: '{ "type": "module" }\n' })
      },
    },
  }
}
