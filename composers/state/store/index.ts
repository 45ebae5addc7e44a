/**
 * Keeps immutable state on an instance, with writes by path and watchers that hear only their own.
 *
 * @example
 * const dot = createDot().add(store({ user: { city: "Oslo" } }))
 * dot.watch("user.city", ({ value }) => console.log(value))
 * await dot.set("user.city", "Lima")
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, forPlugin, provide } from "../../compose/index.js"
import { checkCount, checkDuration, checkFunction } from "../../util/checks.js"
import { dotError, invalid } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import { valueAt } from "../path/internal.js"

import { toKeys } from "./keys.js"
import { operations, type Op } from "./operations.js"
import { addSlice, checkKeys, slicesOf } from "./slices.js"
import type { Store, StoreOptions, WatchEvent, WatchOptions } from "./types.js"
import { watch } from "./watchers.js"
import { createWriter, WRITER } from "./writer.js"

export type { Path, ValidPath, ValueAt } from "../path/index.js"
// `StoreApi` is made of `HasState`, `StoreMethods` and `UntypedStore`, so users' declarations name them.
export type {
  Change,
  HasState,
  StateOf,
  StoreApi,
  StoreEvents,
  StoreMethods,
  StoreOptions,
  UntypedStore,
  WatchEvent,
  WatchOptions,
} from "./types.js"

const composer = defineComposer<object, StoreOptions>({
  id: "dotwire/store",
  name: "store",
  defaults: { timeout: 10_000, limit: 100_000 },

  setup(dot, options) {
    const { state } = dot
    const writer = createWriter(dot, options)
    const { watchers, apply, transact } = writer

    const write =
      (op: Op) =>
      (caller: Dot, ...parts: unknown[]): Promise<void> => {
        const input = op === "set" || op === "merge" ? parts.pop() : op === "time" && Date.now()
        // Other stores merge here, so that habit would quietly drop the rest of the state.
        if (op === "set" && !parts.length) {
          throw invalid(
            "set takes a path and a value. For the whole state, use merge or the path []",
          )
        }
        const keys = toKeys(parts)
        return transact(caller, [op, ...keys], () => apply(caller, op, keys, input))
      }

    provide(dot, {
      get: (_caller: Dot, ...parts: unknown[]) => valueAt(state.store, toKeys(parts)),
      batch(caller: Dot, work: () => unknown) {
        checkFunction("A batch", work)
        return transact(caller, ["batch"], work)
      },
      watch(
        caller: Dot,
        path: unknown,
        watcher: (event: WatchEvent) => unknown,
        options?: WatchOptions,
      ) {
        checkFunction("A watcher", watcher)
        return watch(watchers, caller, path, forPlugin(caller, watcher), options)
      },
      ...Object.fromEntries(Object.keys(operations).map((op) => [op, write(op as Op)])),
    })
    state[WRITER] = writer
    state.store ??= {}
  },

  configure(_dot, { timeout = 0, limit = 1 }) {
    checkDuration("store's timeout", timeout)
    checkCount("store's limit", limit)
  },
})

function addStore(dot: Dot, state: unknown, options: StoreOptions | undefined): void {
  if (state === undefined) return composer(dot, options || undefined)
  if (!isPlain(state)) throw invalid("The state must be a plain object")
  const keys = Object.keys(state)
  checkKeys(dot, keys)
  // A state without keys is no slice: it stands for the whole configuration.
  if (!keys.length && slicesOf(dot).size) {
    throw dotError("DOT_CONFIGURED", "store is configured already: a further state must have keys")
  }
  composer(dot, options || (keys.length ? undefined : {}))
  addSlice(dot, state, keys)
}

/** Adds `dot.get`, `set`, `merge`, `delete`, `toggle`, `time`, `batch` and `watch`. */
export const store = new Proxy(composer, {
  // Other composers take one options object; this one takes the state before it.
  apply: (_composer, _this, [first, second, third]: unknown[]) =>
    typeof first === "function"
      ? addStore(first as Dot, second, third as StoreOptions)
      : new Proxy(composer(), {
          apply: (_form, _self, [dot]: [Dot]) => addStore(dot, first, second as StoreOptions),
        }),
}) as unknown as Store

export default store
