import type { Dot, Seams } from "../../kernel/index.js"
import { invalid } from "../util/errors.js"
import { instanceState, rootOf } from "./instance.js"
import { own, type AnyDot } from "./own.js"

/** Makes the function that stands in for a seam. `next` is whatever lies further in. */
export type Wrapper<Name extends keyof Seams> = (next: Seams[Name]) => Seams[Name]

type Seam = (...values: unknown[]) => unknown

interface Layer {
  rank: number
  run: Seam
  next?: Seam
}

/**
 * Wraps a seam until the returned function is called or `dot`'s plugin is disposed. A lower rank
 * is further out. A wrapper must hand all its arguments on to `next`.
 */
export function wrap<Name extends keyof Seams>(
  dot: AnyDot,
  seam: Name,
  rank: number,
  wrapper: Wrapper<Name>,
): () => void {
  const root = rootOf(dot as Dot)
  const seams = root.core as unknown as Record<Name, Seam>
  if (typeof seams[seam] !== "function" || !Number.isFinite(rank)) {
    throw invalid("wrap takes the name of a seam, a finite rank and a wrapper")
  }

  const layers = instanceState<Layer[]>(root, seam, () => [{ rank: Infinity, run: seams[seam] }])
  // `next` is looked up on each call, so an emit that waited meets the wrappers added meanwhile.
  const next: Seam = (...values) => layer.next!(...values)
  const layer: Layer = { rank, run: wrapper(next as Seams[Name]) as Seam }

  const link = (): void => {
    layers.sort((first, second) => first.rank - second.rank)
    layers.forEach((each, index) => (each.next = layers[index + 1]?.run))
    seams[seam] = layers[0]!.run
  }

  layers.push(layer)
  link()
  return own(dot, () => {
    layers.splice(layers.indexOf(layer), 1)
    link()
  })
}
