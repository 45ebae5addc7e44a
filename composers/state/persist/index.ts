/**
 * Loads a path of the store from a file, Web Storage or a cookie, and saves each change to it.
 *
 * @example
 * const dot = createDot().add(store({ visits: 0 })).add(persist)
 * await dot.persist("visits", file("visits.json"))
 * await dot.set("visits", (visits) => visits + 1) // on disk when this resolves
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, own, provide, reportFailure } from "../../compose/index.js"
import { checkCount, checkFunction, checkOptions } from "../../util/checks.js"
import { dotError, invalid } from "../../util/errors.js"
import { isStandardSchema } from "../../util/standard-schema.js"
import { childOf } from "../path/internal.js"
import { store, type StoreApi, type StoreEvents } from "../store/index.js"
import { savedOf, toKeys } from "../store/internal.js"
import { createSession } from "./session.js"
import type { Adapter, PersistApi, Persisted, PersistOptions } from "./types.js"

export { parseJson } from "../../util/json.js"
export type { Adapter, PersistApi, Persisted, PersistOptions }

function check(dot: Dot, keys: string[], adapter: Adapter, options: PersistOptions): void {
  if (typeof adapter?.read !== "function" || typeof adapter.update !== "function") {
    throw invalid('persist takes a path and an adapter, such as file("state.json")')
  }
  checkOptions("persist", options, ["version", "migrate", "schema", "discard", "onError", "limit"])
  const { version = 1, limit = 1, schema } = options
  checkCount("persist's limit", limit)
  checkCount("persist's version", version)
  if (!Number.isSafeInteger(version)) throw invalid("persist's version is too large")
  if (schema !== undefined && !isStandardSchema(schema)) {
    throw invalid("persist's schema must be a Standard Schema")
  }
  for (const name of ["migrate", "discard", "onError"] as const) {
    if (options[name] !== undefined) checkFunction(`persist's ${name}`, options[name])
  }

  keys.reduce((parent, key) => {
    if (!Array.isArray(parent)) return childOf(parent, key)
    throw invalid(`Cannot persist "${keys.join(".")}": items move, so persist the whole array`)
  }, dot.state.store)
}

async function start(
  caller: Dot,
  path: unknown,
  adapter: Adapter,
  options: PersistOptions,
): Promise<Persisted> {
  const keys = toKeys([path])
  check(caller, keys, adapter, options)

  const track = <Value>(work: Promise<Value>): Promise<Value> =>
    caller.core.track(work, "persist", keys)
  const report = (error: unknown): void => {
    try {
      if (options.onError) options.onError(error)
      else reportFailure(caller, error, "persist", keys)
    } catch (failure) {
      reportFailure(caller, failure, "persist", keys)
    }
  }

  const session = createSession(caller, keys, adapter, options, report)
  let unwatch: (() => void) | undefined
  let closing: Promise<void> | undefined

  // A server may just have changed a cookie. What cannot be read is not to be overwritten either.
  const readSaved = (): Promise<string[] | undefined> =>
    session
      .flush()
      .then(() => adapter.read())
      .then(
        (text) => (text === undefined ? undefined : keys),
        () => keys,
      )
  savedOf(caller).add(readSaved)

  const close = own(caller, () => {
    savedOf(caller).delete(readSaved)
    unwatch?.()
    closing = session.close()
    return closing
  })

  try {
    const opening = session.open()
    // Before the load has ended, so that no change falls between the two.
    unwatch = adapter.watch?.(() => session.refresh())
    await opening
  } catch (error) {
    await close()
    throw error
  }

  return {
    flush: () =>
      track(
        closing
          ? Promise.reject(dotError("DOT_CLOSED", `Persisting "${keys.join(".")}" has ended`))
          : session.flush(),
      ),
    close: () => track(close() ?? closing!),
  }
}

/** Adds `dot.persist(path, adapter, options?)`, and the store. */
export const persist = defineComposer<{ api: PersistApi & StoreApi; events: StoreEvents }>({
  id: "dotwire/persist",
  name: "persist",
  needs: [store],

  setup(dot) {
    provide(dot, {
      persist: (caller: Dot, path: unknown, adapter: Adapter, options: PersistOptions = {}) =>
        caller.core.track(start(caller, path, adapter, options), "persist"),
    })
  },
})

export default persist
