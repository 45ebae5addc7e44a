// State and effects for components and views. Only a page that imports one of these has this code.
import { instanceState } from "../../compose/index.js"
import { checkFunction } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import type { Part, PartHooks, Renderer } from "./part.js"
import { scope, type HtmlScope, type IdCounts } from "./scope.js"
import type { ViewTag } from "./types.js"

/** Sets a state: to a value, or to what a function makes of the latest one. */
export type SetState<Value> = (next: Value | ((current: Value) => Value)) => void

interface Slot {
  readonly hook: string
  readonly value: unknown
}

interface Effect {
  dependencies?: readonly unknown[] | undefined
  cleanUp?: unknown
  /** What is to run once the DOM is in place. */
  due?: (() => void) | undefined
}

/** The hooks of one mounted component. */
export interface Hooks extends PartHooks {
  readonly slots: Slot[]
  readonly effects: Effect[]
  /** How many hooks this run has called. */
  count: number
  /** Runs when what the component returned has been patched. */
  onDrawn?: () => void
}

const isSlow = ({ tag }: Part): boolean => typeof tag === "function" && "fallback" in tag

function changedOrder({ tag }: Part, now: string, before: string): Error {
  const name = (tag as ViewTag).view ?? ((tag as ViewTag).name || "A component")
  return invalid(
    `${name} called ${now} where it called ${before} before. Call the same hooks in the same ` +
      "order on every draw: not in a condition or a loop, nor after an early return",
  )
}

function cleanUp(renderer: Renderer, effect: Effect): void {
  const undo = effect.cleanUp
  effect.cleanUp = undefined
  try {
    if (typeof undo === "function") undo()
  } catch (error) {
    renderer.fail(error)
  }
}

function createHooks(renderer: Renderer, part: Part): Hooks {
  // A slow view that showed its fallback has called none so far.
  if (isSlow(part)) part.hasRun = false

  const hooks: Hooks = {
    slots: [],
    effects: [],
    count: 0,

    start() {
      hooks.count = 0
    },

    end() {
      const missed = hooks.slots[hooks.count]
      if (missed && !hooks.count && isSlow(part)) hooks.dispose()
      else if (missed) throw changedOrder(part, "no hook", missed.hook)
    },

    drawn() {
      hooks.onDrawn?.()
      const due = hooks.effects.filter((effect) => effect.due)
      if (!due.length) return
      renderer.afterwards.push(() => {
        for (const effect of due) if (effect.due) cleanUp(renderer, effect)
        for (const effect of due) {
          const run = effect.due
          effect.due = undefined
          if (part.hooks === hooks) run?.()
        }
      })
    },

    dispose() {
      part.hooks = undefined
      for (const effect of hooks.effects) cleanUp(renderer, effect)
    },
  }
  return hooks
}

/** Gives who is running the component that calls a hook. */
export function scopeOf(hook: string): Renderer | HtmlScope {
  if (scope.current) return scope.current
  throw invalid(
    `${hook} works only while a component or a view is drawn: not in a listener, an effect or a ` +
      "controller, nor after an await. Use a component as a tag, and do not call it",
  )
}

/** Gives what a hook keeps between draws. In HTML there is only one draw. */
export function useSlot<Value>(hook: string, create: (renderer?: Renderer) => Value): Value {
  const renderer = scopeOf(hook)
  if (!("run" in renderer)) return create()

  const part = renderer.running!
  part.hooks ??= createHooks(renderer, part)
  const hooks = part.hooks as Hooks
  const index = hooks.count++
  if (!hooks.slots[index]) {
    if (part.hasRun) throw changedOrder(part, hook, "no hook")
    hooks.slots[index] = { hook, value: create(renderer) }
  }
  const slot = hooks.slots[index]
  if (slot.hook !== hook) throw changedOrder(part, hook, slot.hook)
  return slot.value as Value
}

/**
 * Gives a value that lasts while the component is mounted, and the function that sets it and
 * redraws. A function as `initial` is called once, to make the value.
 */
export function useState<Value>(initial: Value | (() => Value)): [Value, SetState<Value>]
/** Gives a state that starts as `undefined`. */
export function useState<Value = undefined>(): [Value | undefined, SetState<Value | undefined>]
export function useState(initial?: unknown): [unknown, SetState<unknown>] {
  const state = useSlot("useState", (renderer) => {
    const part = renderer?.running
    const made = {
      value: typeof initial === "function" ? (initial() as unknown) : initial,
      set(next: unknown): void {
        const value: unknown = typeof next === "function" ? next(made.value) : next
        if (Object.is(value, made.value)) return
        made.value = value
        renderer?.schedule(part!)
      },
    }
    return made
  })
  return [state.value, state.set]
}

/** Gives an object that lasts while the component is mounted. Writing to it redraws nothing. */
export function useRef<Value>(initial: Value): { current: Value }
/** Gives an object for the prop `ref`. */
export function useRef<Value>(initial: Value | null): { current: Value | null }
/** Gives an object whose `current` starts as `undefined`. */
export function useRef<Value = undefined>(): { current: Value | undefined }
export function useRef(initial?: unknown): { current: unknown } {
  return useSlot("useRef", () => ({ current: initial }))
}

const isSame = (next: readonly unknown[], old: readonly unknown[]): boolean =>
  next.length === old.length && next.every((item, index) => Object.is(item, old[index]))

/**
 * Runs `effect` in the browser once the DOM is in place: after every draw, or with `dependencies`,
 * after those in which one of them changed. A function that it returns runs before the next time,
 * and when the component goes.
 */
export function useEffect(
  effect: () => void | (() => unknown),
  dependencies?: readonly unknown[],
): void {
  checkFunction("useEffect's effect", effect)
  if (dependencies !== undefined && !Array.isArray(dependencies)) {
    throw invalid("useEffect's dependencies must be an array")
  }

  const use = useSlot("useEffect", (renderer) => {
    if (!renderer) return undefined
    const part = renderer.running!
    const hooks = part.hooks as Hooks
    const state: Effect = {}
    hooks.effects.push(state)
    return { renderer, part, hooks, state }
  })
  if (!use) return

  const { renderer, part, hooks, state } = use
  state.due = undefined
  if (dependencies && state.dependencies && isSame(dependencies, state.dependencies)) return
  state.due = () => {
    state.dependencies = dependencies
    try {
      const result: unknown = effect()
      state.cleanUp = result
      // An async effect has no clean-up, but its failure is not lost.
      if (result instanceof Promise) result.catch((error: unknown) => renderer.fail(error, part))
    } catch (error) {
      renderer.fail(error, part)
    }
    // It may have unmounted its own component.
    if (part.hooks !== hooks) cleanUp(renderer, state)
  }
}

/** Gives the counts of the ids that an instance has given in the browser. */
export const idsOf = ({ dot }: Renderer): { ids: IdCounts } =>
  instanceState(dot, "ids", () => ({ ids: {} }))

function regionOf(part: Part | undefined): string {
  while (part && !isSlow(part)) part = part.parent
  return part ? (part.tag as ViewTag).view : ""
}

/** Gives an id for this use of the component, which is the same on the server and in the browser. */
export function useId(): string {
  return useSlot("useId", (renderer) => {
    const html = scope.current as HtmlScope
    const { ids } = renderer ? idsOf(renderer) : html
    // Each slow view counts by itself, so one that is streamed late changes no id around it.
    const region = renderer ? regionOf(renderer.running) : html.region
    const prefix = `_${region.replace(/\W/g, "-")}_`
    ids[prefix] = (ids[prefix] ?? 0) + 1
    return prefix + ids[prefix]
  })
}
