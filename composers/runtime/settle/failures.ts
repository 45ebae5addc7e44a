import type { Pending } from "../../../kernel/index.js"
import { nextTask } from "../../util/next-task.js"
import { describePath } from "../../util/paths.js"

/** Takes a failure that nobody handled, and the path of the event that it came from. */
export type FailureHandler = (error: unknown, path: string) => void

/** Finds out which failures of pending work nobody handles. */
export interface FailureWatch {
  /** Who gets those failures now. */
  readonly handlers: Set<FailureHandler>
  /** Gives a promise like `source` that reports its failure unless someone handles it. */
  watch<Value>(source: Promise<Value>, name?: string, prop?: readonly string[]): Promise<Value>
  /** Resolves when a pending promise ends, without counting as handling it. */
  observe(pending: Pending): Promise<void>
  /** Whether failures are still waiting to be judged. */
  hasUnreported(): boolean
}

// `await` skips the `then` of a native promise, but calls that of a subclass: the only way to see
// that a failure has an audience.
class Watched<Value> extends Promise<Value> {
  handled = false
  declare follow: <Next>(next: Promise<Next>) => Promise<Next>

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  override then<Next = Value, Recovered = never>(
    resolve?: ((value: Value) => Next | PromiseLike<Next>) | null,
    reject?: ((error: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Next | Recovered> {
    this.handled = true
    return this.follow(super.then(resolve, reject))
  }
}

const ignore = (): void => undefined

const quietly = (promise: Promise<unknown>, onFailure: (error: unknown) => void): Promise<void> =>
  Promise.prototype.then.call(promise, ignore, onFailure) as Promise<void>

/** Hands a failure to the platform, as an unhandled rejection. */
export const raise = (error: unknown): void => void Promise.reject(error)

/** Makes a watch. `fallback` gets the failures that come while there is no handler. */
export function createFailureWatch(fallback: FailureHandler): FailureWatch {
  const handlers = new Set<FailureHandler>()
  const failures = new Map<Promise<unknown>, { error: unknown; path: string }>()

  const report = (): void => {
    const unhandled = new Map<unknown, string>()
    for (const [promise, { error, path }] of failures) {
      if (!(promise instanceof Watched && promise.handled)) unhandled.set(error, path)
    }
    failures.clear()

    for (const [error, path] of unhandled) {
      for (const handler of handlers.size ? handlers : [fallback]) {
        try {
          handler(error, path)
        } catch (handlerError) {
          raise(handlerError)
        }
      }
    }
  }

  // As on the platform, a failure has until the end of the task to be handled.
  const record = (promise: Promise<unknown>, error: unknown, path: string): void => {
    if (!failures.size) void nextTask().then(report)
    failures.set(promise, { error, path })
  }

  const watch: FailureWatch["watch"] = (source, name, prop) => {
    const watched = new Watched<Awaited<typeof source>>((resolve, reject) => {
      source.then(resolve as (value: unknown) => void, (error: unknown) => {
        void quietly(watched, ignore)
        record(watched, error, describePath(name, prop))
        reject(error)
      })
    })
    // Named first: V8 puts a function literal that is assigned to a property in old space, where
    // it would keep the whole request alive until a full collection.
    const follow: typeof watched.follow = (next) => watch(next, name, prop)
    watched.follow = follow
    return watched
  }

  return {
    handlers,
    watch,
    observe: (pending) =>
      quietly(pending, (error) => {
        // Work from before this composer was added: whether it is handled cannot be seen.
        if (!(pending instanceof Watched)) {
          record(pending, error, describePath(pending.name, pending.prop))
        }
      }),
    hasUnreported: () => failures.size > 0,
  }
}
