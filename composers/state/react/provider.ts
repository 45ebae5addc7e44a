import { createContext, createElement, useContext, useMemo } from "react"
import type { ReactElement, ReactNode } from "react"
import type { Dot } from "../../../kernel/index.js"
import type { AnyDot } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import type { StateOf } from "../store/index.js"

/** The props of `DotProvider`. */
export interface DotProviderProps<Instance = AnyDot> {
  /** The instance that the hooks below it use. */
  dot: Instance
  /** The state that the server rendered. Default: the store's, when the provider first renders. */
  serverState?: StateOf<Instance>
  children?: ReactNode
}

interface Provided {
  dot: Dot
  serverState: unknown
}

const Context = /* @__PURE__ */ createContext<Provided | undefined>(undefined)

/** Gives an instance to the hooks below it. */
export function DotProvider({ dot: given, serverState, children }: DotProviderProps): ReactElement {
  const dot = given as Dot | undefined
  if (typeof dot !== "function" || !dot.core) {
    throw invalid("DotProvider needs an instance as its dot prop")
  }
  // Only hydration reads `serverState`, so a later one need not redraw anything.
  const value = useMemo(() => ({ dot, serverState: serverState ?? dot.state.store }), [dot])
  return createElement(Context.Provider, { value }, children)
}

/** Gives what the nearest provider holds. `hook` is for the error. */
export function useProvided(hook: string): Provided {
  const provided = useContext(Context)
  if (!provided) throw invalid(`${hook} needs a <DotProvider dot={dot}> above it`)
  return provided
}
