import { withCode } from "./errors.js"
import { isWaiting } from "./result.js"
import type { Dot } from "./types.js"

type Composer = (dot: Dot) => unknown
type Module = { default?: { default?: unknown } } | undefined

// CommonJS that was compiled from a module has its default export one level deeper.
const composerOf = (module: unknown): unknown =>
  (module as Module)?.default?.default ?? (module as Module)?.default ?? module

// As a composer, `() => import(...)` would load a module and run nothing.
const refuseModule = (result: unknown): void => {
  if (typeof result !== "function" && typeof composerOf(result) === "function") {
    throw withCode(TypeError("add takes import(...) itself"))
  }
}

/** Runs a composer, or the default export of an `import()`, once on an instance. */
export const add = (dot: Dot, values: unknown[]): unknown => {
  const composers = dot.core.composers
  const [composer] = values as [Composer]
  let loading: Promise<unknown> | undefined

  if (isWaiting(composer)) {
    return dot.core.track(
      composer.then((module) => dot.add(composerOf(module) as Composer)),
      "import",
    )
  }
  // A second argument would be lost. Three are what `composers.forEach(dot.add)` passes.
  if (typeof composer !== "function" || values.length === 2)
    throw withCode(TypeError("add takes one composer"))

  // Forgotten, so that it can be added again.
  const fail = (error: unknown): never => {
    composers.delete(composer)
    throw error
  }

  if (!composers.get(composer)) {
    // Set before it runs, so that two composers may add each other.
    composers.set(composer, (caller) =>
      loading
        ? dot.core.track(
            loading.then(() => caller),
            composer.name,
          )
        : caller,
    )
    try {
      // Not `isWaiting`: a composer that returns an emit's promise is async, as its type says.
      const result = composer(dot) as Partial<Promise<unknown>> | undefined
      loading = result?.then?.(refuseModule).then(undefined, fail)
    } catch (error) {
      fail(error)
    }
  }

  return composers.get(composer)!(dot)
}
