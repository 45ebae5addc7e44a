import type { Dot } from "../../kernel/index.js"
import { instanceState } from "./instance.js"
import { own } from "./own.js"

/** When a namespace gets a composer: at once, or when one of its listeners has an unknown option. */
export type InheritanceMode = "always" | "onDemand"

/** What an instance hands down to its namespaces. */
export interface Inheritance {
  /** The composers and their configurations, in the order added. */
  readonly composers: Map<object, InheritanceMode>
  /** Each is called after a change to those. */
  readonly watchers: Set<() => void>
  /**
   * The mode that the composer whose set-up is running has turned out to need.
   * @internal
   */
  needed?: InheritanceMode | undefined
}

/** Gives what an instance hands down. */
export const inheritanceOf = (dot: Dot): Inheritance =>
  instanceState(dot, "inheritance", () => ({ composers: new Map(), watchers: new Set() }))

/** Hands a composer down, if it has a mode, until `dot`'s plugin is disposed. */
export function handDown(dot: Dot, composer: object, mode: InheritanceMode | undefined): void {
  if (!mode) return
  const { composers, watchers } = inheritanceOf(dot)
  composers.set(composer, mode)
  const withdraw = own(dot, () => {
    composers.delete(composer)
    for (const update of watchers) update()
  })

  try {
    for (const update of watchers) update()
  } catch (error) {
    withdraw()
    throw error
  }
}
