import type { RunningCalls } from "./calls.js"
import { currentFollowers } from "./followers.js"
import type { Entry } from "./registry.js"
import type { Plugin, PluginStatus } from "./types.js"

// `await` skips the `then` of a native promise, but calls that of a subclass.
class Observed extends Promise<void> {
  constructor(
    private readonly result: Promise<void>,
    private readonly onAwait: () => void,
  ) {
    super(() => undefined)
  }

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  override then<Next, Recovered>(
    resolve?: ((value: void) => Next | PromiseLike<Next>) | null,
    reject?: ((error: unknown) => Recovered | PromiseLike<Recovered>) | null,
  ): Promise<Next | Recovered> {
    this.onAwait()
    return this.result.then(resolve, reject)
  }
}

/** Starts a disposal. If it is a listener that awaits it, the disposal does not wait for that listener. */
export function disposeFromCaller(
  { stack, waiting }: RunningCalls,
  dispose: () => Promise<void>,
): Promise<void> {
  if (!stack.length && !waiting.size) return dispose()
  const callers = [...stack, ...currentFollowers().flatMap((name) => waiting.get(name) ?? [])]
  if (!callers.length) return dispose()

  let hasEnded = false
  const excuse = (): void => {
    for (const call of callers) call.calls.excuse(call, !hasEnded)
  }
  const disposal = dispose().finally(() => {
    hasEnded = true
    excuse()
  })
  return new Observed(disposal, excuse)
}

// Where the platform lacks the symbol, this is the one that compilers use for `await using`.
const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? (Symbol.for("Symbol.asyncDispose") as never)

const ENTRY: unique symbol = Symbol.for("dotwire.entry")

// A class, since getters in an object literal make each load slower.
class Handle {
  readonly [ENTRY]: Entry
  readonly name: string
  readonly dispose: () => Promise<void>

  constructor(entry: Entry, dispose: () => Promise<void>) {
    this[ENTRY] = entry
    this.name = entry.name
    this.dispose = dispose
  }

  get status(): PluginStatus {
    return this[ENTRY].status
  }

  get disposed(): boolean {
    return this.status === "disposed"
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this.dispose()
  }
}

/** Makes the handle of a plugin. */
export const createHandle = (entry: Entry, dispose: () => Promise<void>): Plugin =>
  new Handle(entry, dispose) as unknown as Plugin

/** Makes the `dispose` that a plugin's user gets. */
export const disposerOf =
  (running: RunningCalls, entry: Entry): (() => Promise<void>) =>
  () =>
    disposeFromCaller(running, async () => entry.dispose())

/** Gives the plugin behind a handle. */
export const entryOf = (plugin: Plugin): Entry => (plugin as unknown as Handle)[ENTRY]
