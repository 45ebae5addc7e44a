// Runs in an app's server: gives each page the scripts and styles of its route.
import type { Dot } from "../../../../kernel/index.js"
import { definitionOf } from "../../../compose/index.js"
import { createNode, isNode, type Child, type DotNode } from "../../el/internal.js"
import type { createHandler, HandlerOptions, RequestContext } from "../../render/index.js"

/** A file that a page names. */
export interface Asset {
  as: "style" | "script" | "preload"
  url: string
  /** In development, a style sheet's module, by which Vite knows that the page has it. */
  id?: string
}

/** What a server learns from Vite. */
export interface Host {
  /** Gives the assets of every page. */
  shared(): Asset[]
  /** Gives those of a module that is imported late. */
  assetsOf(key: string): Asset[]
  /** In development, hears of each failure. */
  report?: ((error: unknown) => void) | undefined
}

/** The assets of a build. */
export interface Built {
  shared: Asset[]
  modules: Record<string, Asset[]>
}

/** Makes the host of a built server. */
export const readBuilt = ({ shared, modules }: Built): Host => ({
  shared: () => shared,
  assetsOf: (key) => modules[key] ?? [],
})

const keys = new WeakMap<object, string>()

/** Follows an `import()`, and notes which module its functions are from: some are composers. */
export const noteModule =
  (key: string) =>
  <Module extends object>(module: Module): Module => {
    for (const value of Object.values(module)) {
      if (typeof value === "function") keys.set(value, key)
    }
    return module
  }

function writeAsset({ as, url, id }: Asset, nonce?: string): DotNode {
  if (as === "script") return createNode("script", { type: "module", src: url })
  const rel = as === "style" ? "stylesheet" : "modulepreload"
  return createNode("link", { rel, href: url, nonce, "data-vite-dev-id": id })
}

function writeAssets(host: Host, dot: Dot, nonce: string | undefined): Child {
  const assets = new Map(host.shared().map((asset) => [asset.url, asset]))
  for (const composer of dot.core.composers.keys()) {
    const key = keys.get(composer)
    for (const asset of key ? host.assetsOf(key) : []) {
      if (!assets.has(asset.url)) assets.set(asset.url, asset)
    }
  }
  // Vite's scripts read the nonce there, for the styles and chunks that they load.
  const forVite = nonce && createNode("meta", { property: "csp-nonce", nonce })
  return [forVite, [...assets.values()].map((asset) => writeAsset(asset, nonce))]
}

// An error page has no `head`, and could not know the names of the style sheets.
function withStyles(host: Host, errorPage: HandlerOptions["errorPage"]): typeof errorPage {
  if (errorPage?.constructor === Object && !isNode(errorPage)) {
    const pages = Object.entries(errorPage) as [string, Child][]
    return Object.fromEntries(pages.map(([status, page]) => [status, withStyles(host, page)]))
  }
  return (...values) => {
    const page = typeof errorPage === "function" ? errorPage(...values) : (errorPage as Child)
    if (!isNode(page) && !Array.isArray(page)) return page
    const styles = host.shared().filter(({ as }) => as === "style")
    return [createNode("head", { children: styles.map((asset) => writeAsset(asset)) }), page]
  }
}

/** Wraps `createHandler`, so that its pages name their assets. */
export const withAssets =
  (create: typeof createHandler, host: Host): typeof createHandler =>
  (setup, options = {}) => {
    // What is wrong with them is told now, not at the first request.
    create(setup, options)
    const common = { ...options }
    if (options.errorPage) common.errorPage = withStyles(host, options.errorPage)
    if (host.report) {
      common.onError = (error, path, request) => {
        host.report!(error)
        return options.onError ? options.onError(error, path, request) : console.error(path, error)
      }
    }

    // A handler for each request, since only so can `head` know the request's instance.
    return (request) => {
      let assets: () => Child
      const setUp = (dot: Dot, context: RequestContext): unknown => {
        const run = setup as (dot: unknown, context?: RequestContext) => unknown
        assets = () => writeAssets(host, dot, context.nonce)
        // To a defined composer, a second argument would be its options.
        return definitionOf(run) === run ? run(dot, context) : run(dot)
      }
      const head = [options.head, createNode(() => assets(), {})]
      return create(setUp as never, { ...common, head })(request)
    }
  }
