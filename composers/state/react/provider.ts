import { createContext, createElement, useContext, useMemo } from "react"
import type { Context, ReactElement, ReactNode } from "react"
import type { Dot } from "../../../kernel/index.js"
import type { AnyDot } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { sharedValue } from "../../util/shared-value.js"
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

type DotContext = Context<Provided | undefined>

// One for each copy of React, so that a provider also serves the hooks of another copy of dotwire.
function getContext(): DotContext {
  const contexts = sharedValue("contexts", () => new WeakMap<object, DotContext>())
  if (!contexts.has(createContext)) {
    contexts.set(createContext, createContext<Provided | undefined>(undefined))
  }
  return contexts.get(createContext)!
}

const context = /* @__PURE__ */ getContext()

/** Gives an instance to the hooks below it. */
export function DotProvider({ dot: given, serverState, children }: DotProviderProps): ReactElement {
  const dot = given as Dot | undefined
  if (typeof dot !== "function" || !dot.core) {
    throw invalid("DotProvider needs an instance as its dot prop")
  }
  // Only hydration reads `serverState`, so a later one need not redraw anything.
  const value = useMemo(() => ({ dot, serverState: serverState ?? dot.state.store }), [dot])
  return createElement(context.Provider, { value }, children)
}

/** Gives what the nearest provider holds. `hook` is for the error. */
export function useProvided(hook: string): Provided {
  const provided = useContext(context)
  if (!provided) throw invalid(`${hook} needs a <DotProvider dot={dot}> above it`)
  return provided
}
