import type { Owner } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import { startTimer } from "../../util/timer.js"

/** Everything that can end a call early. */
export interface Endings {
  /** Names the call in errors. */
  label: string
  timeout: number
  signals: readonly (AbortSignal | null | undefined)[]
  owners: readonly (Owner | undefined)[]
}

/** Runs work under a signal that any of the endings aborts, and then rejects with its reason. */
export type Abortable = <Value>(
  endings: Endings,
  work: (signal: AbortSignal) => Promise<Value>,
) => Promise<Value>

/** Makes the `Abortable` of one instance. */
export function createAbortable(): Abortable {
  // One listener on a signal serves all its calls, since Node warns of a leak past ten.
  const followers = new WeakMap<AbortSignal, Set<(reason: unknown) => void>>()

  function relay(this: AbortSignal): void {
    for (const abort of followers.get(this)!) abort(this.reason)
  }

  const listen = (signal: AbortSignal, abort: (reason: unknown) => void): (() => void) => {
    signal.throwIfAborted()
    const aborts = followers.get(signal) ?? new Set()
    followers.set(signal, aborts.add(abort))
    if (aborts.size === 1) signal.addEventListener("abort", relay)
    return () => {
      if (aborts.delete(abort) && !aborts.size) signal.removeEventListener("abort", relay)
    }
  }

  return <Value>(
    { label, timeout, signals, owners }: Endings,
    work: (signal: AbortSignal) => Promise<Value>,
  ) => {
    const controller = new AbortController()
    const undos: (() => void)[] = []

    return new Promise<Value>((resolve, reject) => {
      // It rejects by itself, whether or not the work heeds the signal.
      const abort = (reason: unknown): void => {
        reject(reason)
        controller.abort(reason)
      }

      for (const signal of signals) if (signal) undos.push(listen(signal, abort))
      for (const owner of owners) {
        if (!owner) continue
        const undo = (): void =>
          abort(dotError("DOT_DISPOSED", `${label} ended, as plugin "${owner.name}" is disposed`))
        owner.hold(undo)
        undos.push(() => owner.release(undo))
      }
      undos.push(
        startTimer(timeout, () =>
          abort(dotError("DOT_TIMEOUT", `${label} timed out after ${timeout} ms`)),
        ),
      )
      work(controller.signal).then(resolve, reject)
    }).finally(() => {
      for (const undo of undos) undo()
    })
  }
}
