import type { Dot } from "./types.js"

// What `add` may be given, looked at before it is known which of them it is.
type Source = ((dot: Dot) => Partial<Promise<unknown>> | undefined) & Partial<Promise<Module>>
type Module = { default?: { default?: unknown } } | undefined

/** Runs a composer, or the default export of an `import()`, once on an instance. */
export const add = (dot: Dot, values: Source[]): unknown => {
  let loading: Promise<unknown> | undefined
  const composer = values[0]

  if (composer?.then) {
    return dot.core.track(
      // CommonJS that was compiled from a module has its default export one level deeper.
      composer.then((module) =>
        dot.add((module?.default?.default ?? module?.default ?? module) as Source),
      ),
      "import",
    )
  }

  // A second argument would be lost. Three are what `composers.forEach(dot.add)` passes.
  if (!composer?.call || values.length === 2) throw TypeError("Not one composer")

  if (!dot.core.composers.get(composer)) {
    // Set before it runs, so that two composers may add each other.
    dot.core.composers.set(composer, (caller) =>
      loading
        ? dot.core.track(
            loading.then(() => caller),
            composer.name,
          )
        : caller,
    )
    try {
      loading = composer(dot)?.then?.(undefined, (error: unknown) => {
        dot.core.composers.delete(composer)
        throw error
      })
    } catch (error) {
      dot.core.composers.delete(composer)
      throw error
    }
  }

  return dot.core.composers.get(composer)!(dot)
}
