import type { Dot, Subscription } from "../../../kernel/index.js"
import {
  controlsOf,
  isWaiting,
  onUnsubscribe,
  readRecord,
  type Wrapper,
} from "../../compose/index.js"
import { withClonedArgument } from "../../util/clone-argument.js"
import { dotError } from "../../util/errors.js"
import { describePath } from "../../util/paths.js"
import { runSchema, validationError, type Verdict } from "../../util/standard-schema.js"
import type { Entry } from "./entry.js"
import { checkChannels, checkUnregistered } from "./refusals.js"
import type { RegistryOptions } from "./types.js"

/** The registered events of an instance, by name. */
export type Entries = Map<unknown, Entry>

/** Gives the entry of an event. Where the registry is strict, an unknown event is refused. */
export type LookUp = (event: unknown) => Entry | undefined

/** Makes the look-up for an instance. `options` is read each time. */
export const createLookUp =
  (dot: Dot, entries: Entries, options: RegistryOptions): LookUp =>
  (event) => {
    const entry = entries.get(event)
    if (!entry && options.strict && typeof event === "string") {
      checkUnregistered(dot, event, entries.keys() as Iterable<string>)
    }
    return entry
  }

/** Wraps `emit`: checks the channel, and replaces the argument with the schema's output. */
export const checkEmits =
  (dot: Dot, lookUp: LookUp): Wrapper<"emit"> =>
  (next) =>
  (event, prop, arg, meta, signal) => {
    const entry = lookUp(event)
    if (entry?.declared.channels) checkChannels(entry.declared, controlsOf(signal)?.channel)
    if (!entry?.schema || readRecord(signal).prepared) return next(event, prop, arg, meta, signal)

    const accept = (verdict: Verdict): unknown => {
      if (!verdict.issues) return next(event, prop, verdict.value, meta, signal)
      throw validationError(`argument of "${describePath(event, prop)}"`, verdict.issues)
    }
    const verdict = runSchema(entry.schema, arg)
    return isWaiting(verdict) ? dot.core.track(verdict.then(accept), event, prop) : accept(verdict)
  }

/** Counts a listener against its event's limit for as long as it is registered. */
export function countListener({ listeners }: Entry, listener: Subscription): void {
  listeners.add(listener)
  onUnsubscribe(listener, () => listeners.delete(listener))
}

/** Wraps `subscribe`: checks the channels of a listener, and the number of listeners. */
export const checkListeners =
  (lookUp: LookUp): Wrapper<"subscribe"> =>
  (next) =>
  (listener) => {
    const entry = lookUp(listener.path[0])
    if (!entry) return next(listener)

    const { event, maxListeners } = entry.declared
    checkChannels(entry.declared, listener.options?.channel)
    // Only afterwards is it known whether this repeats a listener, which counts for nothing.
    const off = next(listener)
    if (!maxListeners) return off

    countListener(entry, listener)
    if (listener.active && entry.listeners.size > maxListeners) {
      off()
      throw dotError(
        "DOT_LIMIT",
        `"${event}" has its limit of ${maxListeners} listeners. Remove one, or raise maxListeners.`,
      )
    }
    return off
  }

/** Wraps `call`: clones the argument where the event asks for it and the listener does not say. */
export const cloneArguments =
  (entries: Entries): Wrapper<"call"> =>
  (next) =>
  (listener, event, prop, arg, signal) => {
    const clones = entries.get(event)?.declared.clone && listener.taken?.clone === undefined
    const called = clones ? { ...listener, run: withClonedArgument(listener.run) } : listener
    return next(called, event, prop, arg, signal)
  }
