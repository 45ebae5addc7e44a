import type { Signal, Subscription } from "../../../kernel/index.js"
import { holdBack, isWaiting, postponeResult, recordOf, type Wrapper } from "../../compose/index.js"

/** How far one emit has come through its phases. */
export interface Progress {
  phase: number
  /** The async listeners of that phase. */
  running: Promise<unknown>[]
  /** Resolves when that phase may start. There is none while all has been synchronous. */
  turn?: Promise<unknown>
}

/** Gives a listener's phase as a number to sort by. The main phase is 0. */
export const phaseOf = ({ taken }: Subscription): number =>
  taken?.phase === "before" ? -1 : taken?.phase === "after" ? 1 : 0

/** Makes the `call` wrapper that holds each phase back until the one before it has finished. */
export const awaitPhases =
  (emits: WeakMap<Signal, Progress>): Wrapper<"call"> =>
  (next) =>
  (listener, event, prop, arg, signal) => {
    const progress = emits.get(signal)
    if (!progress) return next(listener, event, prop, arg, signal)

    const phase = phaseOf(listener)
    if (phase !== progress.phase && progress.running.length) {
      // A failure ends the emit with its phase, so an async `before` listener can be a guard.
      progress.turn = Promise.allSettled(progress.running.splice(0)).then((outcomes) => {
        if (outcomes.some(({ status }) => status === "rejected")) signal.cancel = true
      })
      postponeResult(signal)
    }
    progress.phase = phase

    // A guard's failure is a refusal, where any other listener's is a fault.
    const refuse = (error: unknown): never => {
      if (phase < 0) recordOf(signal).outcome = "refused"
      throw error
    }
    const call = (): unknown => {
      try {
        return next(listener, event, prop, arg, signal)
      } catch (error) {
        return refuse(error)
      }
    }
    const result = progress.turn ? holdBack(progress.turn, signal, call) : call()
    if (!isWaiting(result)) return result

    // Some thenables start their work on each `then`, and two parties wait for this one.
    const running = phase < 0 ? Promise.resolve(result).catch(refuse) : Promise.resolve(result)
    progress.running.push(running)
    return running
  }
