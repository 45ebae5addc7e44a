/**
 * Makes HTTP requests as events, with defaults, time-outs, retries and a bounded, parsed body.
 *
 * @example
 * const dot = createDot().add(fetch({ baseUrl: "https://example.com/api" }))
 * const { body } = await dot.fetch<Task[]>("tasks", { url: "/tasks", query: { done: false } })
 * @module
 */
import type { Dot, Prop, Signal } from "../../../kernel/index.js"
import { defineComposer, provide, readArguments, readRecord } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import { describePath } from "../../util/paths.js"
import { checkDefaults } from "./options.js"
import { createPerform } from "./perform.js"
import { mergeHeaders } from "./plan.js"
import type { FetchApi, FetchDefaults, FetchEvents } from "./types.js"

export type {
  FetchApi,
  FetchDefaults,
  FetchEvents,
  FetchRequest,
  FetchResponse,
  FetchRetry,
} from "./types.js"

// Whatever a listener or middleware does, the caller gets a promise of a response or a failure.
async function emitRequest(caller: Dot, prop: Prop, request: unknown): Promise<unknown> {
  const response = await caller.core.emit("fetch", prop, request)
  if (response !== undefined) return response
  const isHeard = caller.core.find("fetch", prop).some(({ path }) => path[0] === "fetch")
  const reason = isHeard ? "was stopped with no response" : "has no listener: did offAll remove it?"
  throw dotError("DOT_CANCELLED", `"${describePath("fetch", prop)}" ${reason}`)
}

/** Adds `dot.fetch(...props, request)`. */
export const fetch = defineComposer<
  {
    api: FetchApi
    events: FetchEvents
    unset: "baseUrl" | "headers" | "credentials" | "retry" | "maxBytes" | "fetch"
  },
  FetchDefaults
>({
  id: "dotwire/fetch",
  name: "fetch",
  defaults: {
    baseUrl: undefined,
    headers: undefined,
    credentials: undefined,
    timeout: 30_000,
    retry: undefined,
    maxBytes: undefined,
    fetch: undefined,
  },

  configure(_dot, options) {
    checkDefaults(options)
    mergeHeaders(options.headers)
  },

  setup(self, defaults) {
    const dot = self as Dot
    const perform = createPerform(dot, defaults)

    provide(dot, {
      fetch: (caller: Dot, ...values: unknown[]) =>
        readArguments(
          values,
          (event, prop, request) =>
            caller.core.track(emitRequest(caller, prop, request), event, prop),
          "fetch",
        ),
    })

    // As a `valueFn` the request starts after all listeners, so any of them can change or refuse it.
    dot.any("fetch", (_prop, _request, _dot, _event, signal) => {
      const request: Signal["valueFn"] = (prop, given) =>
        signal.cancel
          ? undefined
          : dot.core.track(perform(prop, given, readRecord(signal).owner), "fetch", prop)
      signal.valueFn = request
    })
  },
})

export default fetch
