// Runs in the browser while `vite` does. A module that defines views or controllers accepts its
// own updates, and its composers then run again on the same instance.
import type { Dot } from "../../../../kernel/index.js"
import type { Router } from "../../controller/index.js"
import { HotInstance, type Composer } from "./hot-instance.js"

type Exports = Record<string, unknown>

/** The part of Vite's `import.meta.hot` that is used. */
interface HotContext {
  invalidate(message: string): void
}

const instances = new Set<HotInstance>()
/** For each version of an exported function, its module and name. */
const keys = new WeakMap<object, string>()
const modules = new Map<string, Exports>()
const latest = new Map<string, Composer>()
const edited = new Set<string>()
let swapping = Promise.resolve()

function showError(error: unknown): void {
  const Overlay = customElements.get("vite-error-overlay")
  if (!Overlay || !(error instanceof Error) || document.querySelector("vite-error-overlay")) return
  document.body.append(new Overlay({ message: error.message, stack: error.stack ?? "" }))
}

/** Makes an instance whose composers can be swapped. */
export function makeHot(dot: Dot): Dot {
  if (!instances.size) {
    addEventListener("error", ({ error }) => showError(error))
    addEventListener("unhandledrejection", ({ reason }) => showError(reason))
  }
  instances.add(new HotInstance(dot, keys, latest))
  return dot
}

/** Wraps `hydrate`, so that a page can be loaded again by its router. */
export const keepRouter =
  (hydrate: (dot: Dot, ...rest: unknown[]) => Promise<Router>, controller: Composer) =>
  async (dot: Dot, ...rest: unknown[]): Promise<Router> => {
    const router = await hydrate(dot, ...rest)
    for (const instance of instances) {
      if (instance.dot.state !== dot.state) continue
      instance.router = router
      // The page needs it even while the composer that brought it is being swapped.
      instance.dot.add(controller as () => void)
    }
    return router
  }

function describe(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, (_key, part) => (typeof part === "function" ? `${part}` : part))
  } catch {
    return undefined
  }
}

async function swapEdited(): Promise<void> {
  const batch = [...edited]
  edited.clear()
  for (const instance of instances) await instance.swap(batch).catch(showError)
}

/** Notes the exports of a module. Gives the function to call when its next version has run. */
export function register(hot: HotContext, file: string, exports: Exports): (next: unknown) => void {
  modules.set(file, exports)
  for (const [name, value] of Object.entries(exports)) {
    if (typeof value !== "function") continue
    keys.set(value, `${file} ${name}`)
    latest.set(`${file} ${name}`, value as Composer)
  }

  return (next) => {
    // It did not compile, and Vite shows why.
    if (!next) return
    const now = modules.get(file)!
    const names = Object.keys(exports)
    const swapped = names.filter(
      (name) =>
        typeof now[name] === "function" &&
        [...instances].some((instance) => instance.has(`${file} ${name}`)),
    )
    // Whoever imports such an export has the old one, so the update has to go on to them.
    const stale = names.find(
      (name) => !swapped.includes(name) && describe(now[name]) !== describe(exports[name]),
    )
    if (stale) return hot.invalidate(`"${stale}" is not a composer that dot.add has added`)
    if (!swapped.length) return hot.invalidate("it exports no composer that dot.add has added")

    // The modules of one update are swapped together, since a view may have moved between them.
    for (const name of swapped) edited.add(`${file} ${name}`)
    swapping = swapping.then(swapEdited)
  }
}
