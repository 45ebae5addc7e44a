import type { ReactElement } from "react"
import type { Listen } from "../../../kernel/index.js"
import type { Typed } from "../../compose/index.js"
import type { Found, KeysOf, Path, ValidPath } from "../path/internal.js"
import type { StateOf } from "../store/index.js"
import type { DotProviderProps } from "./provider.js"

/** The signatures of `useStore` for a state. */
export interface UseStore<State> {
  (): State
  <const Given extends Path>(path: ValidPath<State, Given>): Found<State, KeysOf<Given>>
}

/** The option that `useEvent` takes besides the instance's listener options. */
export interface UseEventOptions {
  /** Also hears the paths below, as `dot.any` does. Default `false`. */
  any: boolean
}

/** The signatures of `useEvent` for an instance. */
export type UseEvent<Instance> =
  Instance extends Typed<infer Events, infer Api, infer Options>
    ? Listen<Events, Api, Options & UseEventOptions, void>
    : never

/** The provider and the hooks, with the types of one instance. */
export interface Hooks<Instance> {
  /** Gives an instance to the hooks below it. */
  DotProvider: (props: DotProviderProps<Instance>) => ReactElement
  /** Gives the instance. */
  useDot: () => Instance
  /** Gives the value at a store path, and redraws when it changes. */
  useStore: UseStore<StateOf<Instance>>
  /** Listens on a path while the component is mounted. */
  useEvent: UseEvent<Instance>
}
