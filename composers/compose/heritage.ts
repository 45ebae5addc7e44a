import type { ComposerTypes, Dot } from "../../kernel/index.js"
import { defineComposer } from "./define.js"
import { instanceState } from "./instance.js"
import { own } from "./own.js"
import type { ComposerDefinition, DefinedComposer } from "./types.js"

type Composer = (dot: Dot) => unknown

/** Takes over one composer, and returns the function that gives it up again. */
export type Heir = (composer: Composer) => () => void

const heritageOf = (dot: Dot) =>
  instanceState(dot, "heritage", () => ({
    heirs: new Set<Heir>(),
    composers: new Map<Composer, Map<Heir, () => void>>(),
  }))

function bequeath(dot: Dot, composer: Composer): void {
  const { heirs, composers } = heritageOf(dot)
  const undos = new Map<Heir, () => void>()
  composers.set(composer, undos)
  const withdraw = own(dot, () => {
    composers.delete(composer)
    for (const undo of undos.values()) undo()
  })

  try {
    for (const heir of heirs) undos.set(heir, heir(composer))
  } catch (error) {
    withdraw()
    throw error
  }
}

/** Defines a composer of the events family, which namespaces inherit with its configuration. */
export function defineEventComposer<Types extends ComposerTypes, Options extends object = never>(
  definition: ComposerDefinition<Types, Options>,
): DefinedComposer<Types, Options> {
  const composer: DefinedComposer<Types, Options> = defineComposer<Types, Options>({
    ...definition,
    setup(dot, options) {
      definition.setup(dot, options)
      bequeath(dot as never, composer as never)
    },
    configure(dot, options) {
      definition.configure?.(dot, options)
      bequeath(dot as never, composer(options) as never)
    },
  })
  return composer
}

/** Hands `heir` the event composers of an instance, now and as they come. Returns the undo. */
export function inherit(dot: Dot, heir: Heir): () => void {
  const { heirs, composers } = heritageOf(dot)
  heirs.add(heir)
  for (const [composer, undos] of composers) undos.set(heir, heir(composer))

  return () => {
    heirs.delete(heir)
    for (const undos of [...composers.values()].reverse()) {
      undos.get(heir)?.()
      undos.delete(heir)
    }
  }
}
