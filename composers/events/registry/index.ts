/**
 * Declares events, with a schema for their argument and rules for their listeners.
 *
 * @example
 * const dot = createDot()
 *   .add(registry({ strict: true }))
 *   .register("save", { schema: z.object({ title: z.string().min(1) }) })
 * dot.any("save", (prop, { title }) => write(title))
 * dot.save({ title: "" }) // throws DOT_VALIDATION, with `issues`
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import {
  defineComposer,
  instanceState,
  listSubscriptions,
  nameTaken,
  own,
  ownerOf,
  provide,
  ranks,
  wrap,
  wrapOnDemand,
} from "../../compose/index.js"
import { checkFlag } from "../../util/checks.js"
import { onFirstUse } from "../../util/first-use.js"
import {
  checkEmits,
  checkListeners,
  cloneArguments,
  countListener,
  createLookUp,
  type Entries,
} from "./enforce.js"
import { readDeclaration, readSchema, type Entry } from "./entry.js"
import type { EventOptions, RegisteredEvent, RegistryApi, RegistryOptions } from "./types.js"

export { isValidationError, type Issue, type ValidationError } from "../../util/standard-schema.js"
export type {
  EventOptions,
  RegisteredEvent,
  RegistryApi,
  RegistryOptions,
  Validated,
} from "./types.js"

// What `setup` leaves for `configure`.
const sharedOf = (dot: Dot) =>
  instanceState<{ holdChecks?: () => () => void }>(dot, "registry", () => ({}))

/** Adds `dot.register`, `dot.unregister` and `dot.registered`. */
export const registry = defineComposer<{ api: RegistryApi }, RegistryOptions>({
  id: "dotwire/registry",
  name: "registry",
  inherit: true,
  defaults: { strict: false },

  configure(dot, { strict }) {
    checkFlag("registry's strict", strict)
    if (strict) own(dot, sharedOf(dot).holdChecks!())
  },

  setup(dot, options) {
    const entries: Entries = new Map()
    const lookUp = createLookUp(dot, entries, options)
    const holdChecks = wrapOnDemand(dot, "emit", ranks.emit.validate, checkEmits(dot, lookUp))
    // Innermost, so that every other wrapper sees the listener itself.
    const useClones = onFirstUse(() => wrap(dot, "call", ranks.call.clone, cloneArguments(entries)))
    sharedOf(dot).holdChecks = holdChecks
    wrap(dot, "subscribe", ranks.subscribe.registry, checkListeners(lookUp))

    const createEntry = (declared: RegisteredEvent): Entry => {
      const schema = readSchema(dot, declared)
      return { declared, schema, listeners: new Set(), holders: new Map() }
    }

    const hold = (caller: Dot, entry: Entry): void => {
      const { event, channels } = entry.declared
      const release = entry.schema || channels ? holdChecks() : undefined
      const undo = own(caller, () => {
        release?.()
        entry.holders.delete(undo)
        if (!entry.holders.size) entries.delete(event)
      })
      entry.holders.set(undo, caller)
      entries.set(event, entry)
    }

    provide(dot, {
      register(caller: Dot, event: string, given: EventOptions = {}) {
        ownerOf(caller)?.checkAlive()
        const declared = readDeclaration(event, given)
        const earlier = entries.get(event)
        if (earlier && !declared.shared) {
          const message = `"${event}" is registered already: unregister it, or pass shared: true`
          throw nameTaken(message, [...earlier.holders.values()][0])
        }

        const entry = earlier ?? createEntry(declared)
        hold(caller, entry)
        if (entry.declared.clone) useClones()
        caller.core.helper(event)
        if (!earlier && declared.maxListeners) {
          for (const listener of listSubscriptions(dot, [event])) countListener(entry, listener)
        }
        return caller
      },

      unregister(_caller: Dot, event: string) {
        const entry = entries.get(event)
        for (const undo of entry?.holders.keys() ?? []) undo()
        return !!entry
      },

      registered: () => [...entries.values()].map(({ declared }) => ({ ...declared })),
    })
  },
})

export default registry
