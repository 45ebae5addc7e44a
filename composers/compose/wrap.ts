import type { Dot, Seams } from "../../kernel/index.js"
import { invalid } from "../util/errors.js"
import { inheritanceOf } from "./inheritance.js"
import { rootOf } from "./instance.js"
import { own, type AnyDot } from "./own.js"

/** Makes the function that stands in for a seam. `next` is whatever lies further in. */
export type Wrapper<Name extends keyof Seams> = (next: Seams[Name]) => Seams[Name]

type Seam = (...values: unknown[]) => unknown

interface Layer {
  rank: number
  run: Seam
  next?: Seam
  /** It only serves the other wrappers of `emit`, and goes with the last of them. */
  isSupport?: boolean
  remove(): void
}

// On `core`, not in `state`: the layers have to last as long as the seams that they make up.
const LAYERS = Symbol.for("dotwire.layers")

type Layered = Record<keyof Seams, Seam> & { [LAYERS]?: Partial<Record<keyof Seams, Layer[]>> }

function layersOf(core: Layered, seam: keyof Seams): Layer[] {
  if (!core[LAYERS]) Object.defineProperty(core, LAYERS, { value: {} })
  core[LAYERS]![seam] ??= []
  return core[LAYERS]![seam]
}

/** Wraps a seam until the returned function is called, whichever plugin comes or goes. */
export function addLayer<Name extends keyof Seams>(
  dot: AnyDot,
  seam: Name,
  rank: number,
  wrapper: Wrapper<Name>,
  isSupport?: boolean,
): () => void {
  const core = rootOf(dot as Dot).core as unknown as Layered
  if (typeof core[seam] !== "function" || !Number.isFinite(rank)) {
    throw invalid("wrap takes the name of a seam, a finite rank and a wrapper")
  }

  const layers = layersOf(core, seam)
  const kernel = layers.at(-1)?.next ?? core[seam]
  const link = (): void => {
    layers.sort((first, second) => first.rank - second.rank)
    layers.forEach((each, index) => {
      each.next = layers[index + 1]?.run ?? kernel
    })
    core[seam] = layers[0]?.run ?? kernel
  }

  const remove = (): void => {
    layers.splice(layers.indexOf(layer), 1)
    link()
    if (isSupport || seam !== "emit" || layers.some((each) => !each.isSupport)) return
    for (const each of [...layers, ...layersOf(core, "call")]) if (each.isSupport) each.remove()
  }

  // `next` is looked up on each call, so an emit that waited meets the wrappers added meanwhile.
  const next: Seam = (...values) => layer.next!(...values)
  const layer: Layer = { rank, run: wrapper(next as Seams[Name]) as Seam, isSupport, remove }
  layers.push(layer)
  link()
  return remove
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
  if (seam === "subscribe") inheritanceOf(dot as Dot).needed ??= "onDemand"
  return own(dot, addLayer(dot, seam, rank, wrapper))
}

/** Counts who holds something: it is installed for the first, and removed with the last. */
export function whileHeld(install: () => () => void): () => () => void {
  const holds = new Set<object>()
  let remove: () => void

  return () => {
    const hold = {}
    if (!holds.size) remove = install()
    holds.add(hold)
    return () => {
      if (holds.delete(hold) && !holds.size) remove()
    }
  }
}

/**
 * Prepares a wrapper that is in its seam only while someone holds it, so that an unused composer
 * slows no emit. Calling the result takes a hold and returns the function that lets go.
 */
export const wrapOnDemand = <Name extends keyof Seams>(
  dot: AnyDot,
  seam: Name,
  rank: number,
  wrapper: Wrapper<Name>,
): (() => () => void) => whileHeld(() => wrap(dot, seam, rank, wrapper))

/** Adds a wrapper that those of `emit` rely on, unless it is there. It stays for as long as any of them. */
export function addSupport<Name extends "emit" | "call">(
  dot: Dot,
  seam: Name,
  rank: number,
  create: (root: Dot) => Wrapper<Name>,
): void {
  const layers = (dot.core as unknown as Layered)[LAYERS]?.[seam]
  if (!layers?.some((layer) => layer.isSupport))
    addLayer(dot, seam, rank, create(rootOf(dot)), true)
}
