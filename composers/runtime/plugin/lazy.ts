import type { Dot } from "../../../kernel/index.js"
import { nameTaken, ownerOf, ranks, readRecord, wrapOnDemand } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import { describePath } from "../../util/paths.js"
import { servicesMissing } from "./failure.js"
import { entryOf } from "./handle.js"
import { isBelow, ownUntilShutdown } from "./registry.js"
import type { LoadingPlugin, Plugin } from "./types.js"

/** A plugin that waits for the first emit of one of its events. */
export interface LazyFeature {
  readonly events: readonly string[]
  /** The most emits that may wait for it. */
  readonly limit: number
  /** Starts to load it. `prepare` gets the plugin's `dot` before its composer runs. */
  load(prepare: (scope: Dot) => void): LoadingPlugin
}

interface WaitingEmit {
  deliver(): void
  reject(error: unknown): void
}

interface Gate {
  readonly limit: number
  readonly queue: WaitingEmit[]
  readonly caller: Dot
  scope?: Dot

  open(): void
}

/** Makes the function that registers lazy features for one instance. */
export function createLazy(dot: Dot): (caller: Dot, feature: LazyFeature) => () => Promise<void> {
  const gates = new Map<string | undefined, Gate>()

  const holdWrapper = wrapOnDemand(
    dot,
    "emit",
    ranks.emit.lazy,
    (next) => (event, prop, arg, meta, signal) => {
      const gate = gates.get(event)
      // The feature's own set-up must not wait for that set-up.
      if (!gate || (gate.scope && isBelow(readRecord(signal).owner, ownerOf(gate.scope)!))) {
        return next(event, prop, arg, meta, signal)
      }
      if (gate.queue.length >= gate.limit) {
        throw dotError(
          "DOT_LIMIT",
          `"${describePath(event, prop)}" was refused: ${gate.limit} emits already wait for its ` +
            "plugin to load. Await them, or raise lazy's limit.",
        )
      }

      const result = new Promise((resolve, reject) => {
        gate.queue.push({ deliver: () => resolve(next(event, prop, arg, meta, signal)), reject })
      })
      if (gate.queue.length === 1) gate.open()
      return dot.core.track(result, event, prop)
    },
  )

  return (caller, { events, limit, load }) => {
    const taken = events.find((event) => gates.has(event))
    if (taken !== undefined) {
      throw nameTaken(`"${taken}" already waits for another lazy plugin`, gates.get(taken)!.caller)
    }

    let loading: LoadingPlugin | undefined

    const refuse = (error: unknown): void => {
      for (const waiting of gate.queue.splice(0)) waiting.reject(error)
    }

    const deliver = (): void => {
      removeGate()
      for (const waiting of gate.queue.splice(0)) {
        try {
          waiting.deliver()
        } catch (error) {
          waiting.reject(error)
        }
      }
    }

    // Its emits would reach nobody, so they fail, and the next one tries again.
    const refuseWaiting = async (plugin: Plugin): Promise<void> => {
      const error = servicesMissing([entryOf(plugin)])
      await plugin.dispose()
      throw error
    }
    const start = (plugin: Plugin): unknown =>
      plugin.status === "waiting"
        ? refuseWaiting(plugin).catch(refuse)
        : plugin.disposed || deliver()

    const gate: Gate = {
      caller,
      limit,
      queue: [],
      open() {
        try {
          loading = load((scope) => {
            gate.scope = scope
          })
          loading.then(start, refuse)
        } catch (error) {
          refuse(error)
        }
      },
    }

    for (const event of events) caller.core.helper(event)

    const releaseWrapper = holdWrapper()
    for (const event of events) gates.set(event, gate)
    const removeGate = (): void => {
      for (const event of events) if (gates.get(event) === gate) gates.delete(event)
      releaseWrapper()
    }

    const undo = ownUntilShutdown(caller, () => {
      removeGate()
      refuse(dotError("DOT_DISPOSED", `The plugin for "${events[0]}" was disposed as it loaded`))
    })
    return async () => {
      undo()
      await loading?.dispose()
    }
  }
}
