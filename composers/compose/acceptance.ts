import type { Dot, Prop, Seams, Signal, Subscription } from "../../kernel/index.js"
import { CONTROLS, controlsOf, type ControlledSignal, type Controls } from "./controls.js"
import { isPostponed } from "./hold-back.js"
import { isWaiting } from "./waiting.js"

/** Makes a signal with an emit's tags and channel, but none of the controls that start something. */
export const labelledSignal = (controls: Controls | undefined): ControlledSignal =>
  controls ? { [CONTROLS]: { tags: controls.tags, channel: controls.channel } } : {}

/** Whether a listener is in the "before" phase, and so can refuse an emit after an `await`. */
export const isGuard = ({ taken }: Subscription): boolean => taken?.phase === "before"

/** Whether an emit has such listeners. Whatever passes emits on must wait for the end of this one. */
export const isGuarded = (
  dot: Dot,
  event: string | undefined,
  prop: Prop,
  signal: Signal | undefined,
): boolean => dot.core.find(event, prop, labelledSignal(controlsOf(signal))).some(isGuard)

/**
 * Lets an emit through to `next`, and tells `decide` whether it was accepted: neither refused nor
 * cancelled. That is before it returns, unless the emit is guarded and async.
 */
export function emitAndJudge(
  dot: Dot,
  next: Seams["emit"],
  decide: (accepted: boolean) => void,
  ...[event, prop, arg, meta, signal = {}]: Parameters<Seams["emit"]>
): unknown {
  const accept = (value: unknown): unknown => {
    decide(!signal.cancel)
    return value
  }
  const refuse = (error: unknown): never => {
    decide(false)
    throw error
  }

  const guarded = isGuarded(dot, event, prop, signal)
  let result: unknown
  try {
    result = next(event, prop, arg, meta, signal)
  } catch (error) {
    refuse(error)
  }
  return (guarded || isPostponed(signal)) && isWaiting(result)
    ? dot.core.track(result.then(accept, refuse), event, prop)
    : accept(result)
}
