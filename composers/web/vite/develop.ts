import { AsyncLocalStorage } from "node:async_hooks"
import { posix } from "node:path"
import type { DevEnvironment, EnvironmentModuleNode, Plugin, ViteDevServer } from "vite"
import type { ModuleRunner } from "vite/module-runner"
import { messageOf } from "../../util/errors.js"
import type { Entries } from "./entries.js"
import { keyOf, RENDER } from "./modules.js"
import { answer, handlerOf } from "./runtime/http.js"
import type { Asset, Host } from "./runtime/render.js"

const STYLES = /\.(css|less|sass|scss|styl|stylus|pcss|postcss|sss)$/

const staticImportsOf = (module: EnvironmentModuleNode): EnvironmentModuleNode[] =>
  (module.transformResult?.deps ?? []).flatMap((url) =>
    [...module.importedModules].filter((imported) => imported.url === url),
  )

// A server never runs the browser's entry, so the graph has to be told to read it.
async function readImports(graph: DevEnvironment, url: string, seen: Set<string>): Promise<void> {
  if (seen.has(url)) return
  seen.add(url)
  // The browser asks for the same file, and its error is shown then.
  const result = await graph.transformRequest(url).catch(() => undefined)
  const own = (result?.deps ?? []).filter((each) => each[0] === "/")
  await Promise.all(own.map((each) => readImports(graph, each, seen)))
}

// The runner takes a module for unchanged if Vite has compiled it since, as `readImports` makes it do.
function forgetEdited(
  graph: DevEnvironment,
  runner: ModuleRunner,
  times: Map<string, number>,
): void {
  for (const [id, module] of graph.moduleGraph.idToModuleMap) {
    const time = Math.max(module.lastHMRTimestamp, module.lastInvalidationTimestamp)
    if (time <= (times.get(id) ?? 0)) continue
    times.set(id, time)
    const evaluated = runner.evaluatedModules.getModuleById(id)
    if (evaluated) runner.evaluatedModules.invalidateModule(evaluated)
  }
}

function createHost(server: ViteDevServer, entries: Entries, report: Host["report"]): Host {
  const { root, base } = server.config
  const { moduleGraph } = server.environments.ssr
  const address = (url: string): string => base + encodeURI(url.slice(1))

  const stylesOf = (file: string): Asset[] => {
    const styles: Asset[] = []
    const seen = new Set<EnvironmentModuleNode>()
    const visit = (module: EnvironmentModuleNode | undefined): void => {
      if (!module?.id || seen.has(module)) return
      seen.add(module)
      if (STYLES.test(module.id))
        styles.push({ as: "style", url: address(module.url), id: module.id })
      else staticImportsOf(module).forEach(visit)
    }
    visit(moduleGraph.getModuleById(file))
    return styles
  }

  const script = (file: string): Asset => {
    const key = keyOf(root, file)
    return {
      as: "script",
      url: address(key.startsWith("..") ? posix.join("/@fs", file) : `/${key}`),
    }
  }

  return {
    report,
    assetsOf: (key) => stylesOf(posix.join(root, key)),
    shared: () => [
      ...stylesOf(entries.server),
      { as: "script", url: address("/@vite/client") },
      ...(entries.browser ? [...stylesOf(entries.browser), script(entries.browser)] : []),
    ],
  }
}

/** Makes the plugin that hands requests to the app while `vite` runs. */
export function developPlugin(entries: Entries): Plugin {
  let showsError = false
  let stop: (() => Promise<void>) | undefined

  return {
    name: "dotwire:develop",
    apply: (_config, { command, isPreview }) => command === "serve" && !isPreview,
    config: () => ({ optimizeDeps: { entries: entries.browser ? [entries.browser] : [] } }),

    async configureServer(server) {
      const { ssr } = server.environments
      const { createServerModuleRunner } = await import("vite")
      // Without `hmr`, an edit runs again only its file and those that import it, so a module that
      // holds a database keeps it.
      const runner = createServerModuleRunner(ssr, { hmr: false })
      const editTimes = new Map<string, number>()
      const failures = new AsyncLocalStorage<unknown[]>()
      const host = createHost(server, entries, (error) => failures.getStore()?.push(error))
      stop = () => runner.close()

      const respond = async (request: Request): Promise<Response> => {
        if (entries.browser) await readImports(ssr, entries.browser, new Set())
        forgetEdited(ssr, runner, editTimes)
        Object.assign((await runner.import<{ host: Host }>(RENDER)).host, host)
        const handler = handlerOf(await runner.import(entries.server), entries.server)

        const errors: unknown[] = []
        const response = await failures.run(errors, () => handler(request))
        if (response?.status !== 500 || !errors.length) return response
        await response.body?.cancel()
        throw errors.at(-1)
      }

      // After Vite's own, which serve the modules. What goes to `next` is shown in its overlay.
      return () => {
        server.middlewares.use((incoming, outgoing, next) => {
          const isPage = incoming.headers["sec-fetch-dest"] === "document"
          if (isPage) showsError = false
          incoming.url = incoming.originalUrl
          answer(respond, incoming, outgoing).catch((error: unknown) => {
            showsError ||= isPage
            next(error instanceof Error ? error : new Error(messageOf(error)))
          })
        })
      }
    },

    // The page of an error has loaded no module, so no update would reach it.
    hotUpdate({ server, modules }) {
      if (this.environment.name !== "ssr" || !modules.length || !showsError) return
      showsError = false
      server.environments.client.hot.send({ type: "full-reload" })
    },

    closeBundle: () => stop?.(),
  }
}
