/**
 * Lets React components read an instance's store and hear its events.
 *
 * @example
 * const dot = createDot().add(store({ count: 0 }))
 * const { DotProvider, useStore } = createHooks<typeof dot>()
 * const Count = () => <output>{useStore("count")}</output>
 * root.render(<DotProvider dot={dot}><Count /></DotProvider>)
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import type { AnyDot } from "../../compose/index.js"
import { useListener, useValue } from "./hooks.js"
import { DotProvider, useProvided } from "./provider.js"
import type { Hooks, UseEvent, UseStore } from "./types.js"

export { DotProvider, type DotProviderProps } from "./provider.js"
export type { Hooks } from "./types.js"

/** Gives the instance of the nearest `DotProvider`. */
export const useDot = (): Dot => useProvided("useDot").dot

/** Gives the value at a store path, and redraws the component when that value changes. */
export const useStore = useValue as UseStore<unknown>

/** Listens on a path, as `dot.on` does, while the component is mounted. */
export const useEvent = useListener as UseEvent<Dot>

/** Gives the same provider and hooks, typed for the events, state and options of an instance. */
export const createHooks = <Instance extends AnyDot>(): Hooks<Instance> =>
  ({ DotProvider, useDot, useStore, useEvent }) as unknown as Hooks<Instance>
