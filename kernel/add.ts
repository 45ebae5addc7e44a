import type { Dot } from "./types.js"

type Composer = (dot: Dot) => Partial<Promise<unknown>> | undefined
type Module = { default?: { default?: unknown } } | undefined

/** Runs a composer, or the default export of an `import()`, once on an instance. */
export const add = (dot: Dot, [source]: readonly unknown[]): unknown => {
  const { core } = dot
  const composer = source as Composer

  if ((source as Partial<Promise<Module>> | undefined)?.then) {
    return core.track(
      // CommonJS that was compiled from a module has its default export one level deeper.
      (source as Promise<Module>).then((module) =>
        dot.add((module?.default?.default ?? module?.default ?? module) as Composer),
      ),
      "import",
    )
  }

  if (typeof composer !== "function") throw TypeError("No composer")

  if (!core.composers.has(composer)) {
    let loading: Promise<unknown> | undefined
    const forget = (error: unknown): never => {
      core.composers.delete(composer)
      throw error
    }

    core.composers.set(composer, (caller) =>
      loading
        ? core.track(
            loading.then(() => caller),
            composer.name,
          )
        : caller,
    )
    try {
      loading = composer(dot)?.then?.(undefined, forget)
    } catch (error) {
      forget(error)
    }
  }

  return core.composers.get(composer)!(dot)
}
