import type { Pending } from "../../../kernel/index.js"
import { nextTask } from "../../util/next-task.js"
import { describePath } from "../../util/paths.js"

/** Takes a failure that nobody handled, and the path of the event that it came from. */
export type FailureHandler = (error: unknown, path: string) => void

/** The options of an instance. They lose `onError` when the plugin that gave it goes. */
export type Defaults = { readonly onError?: FailureHandler | undefined }

/** Where pending work comes from. `instances` has a namespace before its parent. */
interface Origin extends Pick<Pending, "name" | "prop"> {
  readonly monitor: Monitor
  readonly instances: Defaults[]
}

// `await` skips the `then` of a native promise, but calls that of a subclass: the only way to see
// that a failure has an audience.
class Watched<Value> extends Promise<Value> {
  handled = false
  declare origin: Origin

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  override then<Next = Value, Recovered = never>(
    resolve?: ((value: Value) => Next | PromiseLike<Next>) | null,
    reject?: ((error: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Next | Recovered> {
    this.handled = true
    return follow(super.then(resolve, reject), this.origin)
  }
}

const whenEnded = (promise: Promise<unknown>, onFailure: (error: unknown) => void): unknown =>
  Promise.prototype.then.call(promise, () => undefined, onFailure)

function follow<Value>(source: Promise<Value>, origin: Origin): Promise<Value> {
  const watched = new Watched<Value>((resolve, reject) => {
    source.then(resolve, (error: unknown) => {
      whenEnded(watched, () => undefined)
      origin.monitor.record(watched, error, origin)
      reject(error)
    })
  })
  watched.origin = origin
  return watched
}

/** Hands a failure to the platform, as an unhandled rejection. */
export const raise = (error: unknown): void => void Promise.reject(error)

/** Watches one set of pending events, for all the instances and `settle` calls that share it. */
export class Monitor {
  /** How many running `settle` calls use each handler, or the defaults of each instance. */
  private readonly receivers = new Map<FailureHandler | Defaults, number>()
  private readonly failures = new Map<Promise<unknown>, [error: unknown, origin: Origin]>()
  private readonly waiting: (() => void)[] = []

  constructor(readonly events: ReadonlySet<Pending>) {}

  /** Gives a promise like `source` that reports its failure unless someone handles it. */
  watch<Value>(
    source: Promise<Value>,
    instance: Defaults,
    name?: string,
    prop?: string[],
  ): Promise<Value> {
    const origin = source instanceof Watched ? source.origin : undefined
    // A namespace passes its work on to its parent, and has watched it already.
    const isPassedOn = origin?.monitor === this && origin.name === name && origin.prop === prop
    if (!isPassedOn) return follow(source, { monitor: this, name, prop, instances: [instance] })
    origin.instances.push(instance)
    return source
  }

  /** Sends failures to a receiver, until the returned function is called once. */
  receive(receiver: FailureHandler | Defaults): () => void {
    const { receivers } = this
    receivers.set(receiver, (receivers.get(receiver) ?? 0) + 1)
    return () => {
      receivers.set(receiver, receivers.get(receiver)! - 1)
      if (!receivers.get(receiver)) receivers.delete(receiver)
    }
  }

  /** Notes a failure. As on the platform, it has until the end of the task to be handled. */
  record(promise: Promise<unknown>, error: unknown, origin: Origin): void {
    if (!this.failures.size) void nextTask().then(() => this.report())
    this.failures.set(promise, [error, origin])
  }

  /** Resolves once a whole task has ended with nothing pending and every failure reported. */
  whenIdle(): Promise<void> {
    return new Promise((resolve) => {
      if (this.waiting.push(resolve) === 1) void this.drain()
    })
  }

  private async drain(): Promise<void> {
    const { events, waiting } = this
    const observe = (pending: Pending): unknown =>
      whenEnded(pending, (error) => {
        // Work from before this composer was added: whether it is handled cannot be seen.
        if (pending instanceof Watched) return
        const { name, prop } = pending
        this.record(pending, error, { monitor: this, name, prop, instances: [] })
      })

    while (waiting.length) {
      while (events.size) await Promise.all([...events].map(observe))
      const { length } = waiting
      // The task in between lets code that awaited the last event start another one.
      await nextTask()
      if (events.size || this.failures.size) continue
      for (const resolve of waiting.splice(0, length)) resolve()
    }
  }

  private report(): void {
    const unhandled = new Map<unknown, Origin>()
    for (const [promise, [error, origin]] of this.failures) {
      if (!(promise instanceof Watched && promise.handled)) unhandled.set(error, origin)
    }
    this.failures.clear()

    for (const [error, { name, prop, instances }] of unhandled) {
      const nearest = instances.find(({ onError }) => onError)?.onError
      const handlers = [...this.receivers.keys()].map((receiver) =>
        typeof receiver === "function" ? receiver : (nearest ?? receiver.onError ?? raise),
      )
      for (const handler of new Set(handlers.length ? handlers : [nearest ?? raise])) {
        try {
          handler(error, describePath(name, prop))
        } catch (handlerError) {
          raise(handlerError)
        }
      }
    }
  }
}
