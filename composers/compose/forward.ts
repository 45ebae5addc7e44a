import type { Dot, Prop, Seams, State } from "../../kernel/index.js"
import { combineErrors } from "../util/errors.js"
import { describePath } from "../util/paths.js"
import { isGuarded } from "./acceptance.js"
import { arrivalMarks } from "./arrival.js"
import { isPostponed } from "./hold-back.js"
import { instanceState } from "./instance.js"
import { OWNER } from "./own.js"
import type { OwnedSignal } from "./scope.js"
import { finished, isWaiting } from "./waiting.js"

/** On a signal, the key of the instances that the emit has reached or is on its way to. */
export const REACHED = Symbol.for("dotwire.reached")

/** The signal of an emit that may go from one instance to another. */
export type ForwardedSignal = OwnedSignal & { [REACHED]?: Set<State> }

/** Where an emit goes next, and what its signal carries there. */
export interface Route {
  targets: Iterable<Dot>
  marks: ForwardedSignal
}

/** Gives the functions that run when an instance is closed, which only a namespace ever is. */
export const closingOf = (dot: Dot): Set<() => void> =>
  instanceState(dot, "closing", () => new Set())

const describeFailures = (event: string | undefined, prop: Prop): string =>
  `"${describePath(event, prop)}" failed in several instances`

async function firstDefined(results: unknown[], message: string): Promise<unknown> {
  const errors: unknown[] = []
  let value: unknown
  for (const outcome of await Promise.allSettled(results)) {
    if (outcome.status === "rejected") errors.push(outcome.reason)
    else if (value === undefined) value = outcome.value
  }
  if (errors.length) throw combineErrors(errors, message)
  return value
}

/**
 * Lets an emit through to `next` and then, unless it was refused or cancelled, emits it on the
 * targets of `route`. Their results count as those of last listeners.
 */
export function emitAndForward(
  dot: Dot,
  next: Seams["emit"],
  route: () => Route,
  ...[event, prop, arg, meta, signal = {}]: Parameters<Seams["emit"]>
): unknown {
  // Listeners may change the array that they get.
  const sent = [...prop]
  const guarded = isGuarded(dot, event, prop, signal)
  const local = next(event, prop, arg, meta, signal)

  const forward = (): unknown[] => {
    if (signal.cancel) return []
    const { targets, marks } = route()
    const payload = signal.arg === undefined ? arg : signal.arg
    const owner = (signal as OwnedSignal)[OWNER]
    const results: unknown[] = []
    const errors: unknown[] = []

    // Instances are strangers to each other, so the failure of one keeps the emit from no other.
    for (const target of targets) {
      try {
        const carried: ForwardedSignal = { ...marks, ...arrivalMarks(signal), [OWNER]: owner }
        results.push(target.core.emit(event, [...sent], payload, signal.meta, carried))
      } catch (error) {
        errors.push(error)
      }
    }
    if (errors.length) throw combineErrors(errors, describeFailures(event, sent))
    return results
  }

  const join = (results: unknown[]): Promise<unknown> =>
    firstDefined(results, describeFailures(event, sent))

  if ((guarded || isPostponed(signal)) && isWaiting(local)) {
    const forwarded = local.then((value) => join([value, ...forward()]))
    return dot.core.track(forwarded, event, sent)
  }

  const results = [local, ...forward()]
  const waits = results.some((result, index) => index && isWaiting(result))
  const promise = waits ? dot.core.track(join(results), event, sent) : local

  // A promise other than the kernel's stands for a result that a composer is working out.
  if (local !== finished && local !== signal.valuePromise) return isWaiting(local) ? promise : local
  const ready = results.filter((result) => result !== finished && !isWaiting(result))
  return ready.length ? ready[0] : promise
}
