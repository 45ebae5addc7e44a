import type { Dot, Prop } from "../../../kernel/index.js"
import { ownerOf, rootOf, type Owner } from "../../compose/index.js"
import type { StoreApi } from "../../state/store/index.js"
import { dotError, invalid } from "../../util/errors.js"
import { createAbortable } from "./abort.js"
import { toResponse } from "./body.js"
import { streamContent, type ByteStream } from "./content.js"
import { createHandover } from "./handover.js"
import { checkRequest } from "./options.js"
import { planRequest, type Plan } from "./plan.js"
import { createSharing, isSafe } from "./share.js"
import { createTurns } from "./turns.js"
import type { FetchDefaults, FetchRequest, FetchResponse } from "./types.js"

/** Does the work of one `fetch` event, for the plugin that emitted it, if any. */
export type Perform = (prop: Prop, arg: unknown, owner: Owner | undefined) => Promise<FetchResponse>

/** Makes the `Perform` of an instance. `defaults` is live. */
export function createPerform(dot: Dot, defaults: FetchDefaults & { timeout: number }): Perform {
  const { state } = dot
  const root = rootOf(dot) as Dot & Partial<StoreApi>
  const abortable = createAbortable()
  const send = createSharing()
  const handover = createHandover(state)
  const takeTurn = createTurns()

  const load = async (plan: Plan, { as, lax }: FetchRequest, signal: AbortSignal) => {
    // After a write, what the server read may be out of date.
    if (!isSafe(plan)) handover.clear()
    const received = await send(plan, signal)
    // The body of a bad status is for its error, where nobody would read a stream.
    const form = plan.streams && !lax && received.status >= 300 ? undefined : as
    const response = await toResponse(received, form, plan.label)
    const { ok, status } = response
    if (ok || lax) return response
    const message = `${plan.label} answered ${status}; with lax: true that is no error`
    throw dotError("DOT_STATUS", message, { status, response })
  }

  const loadIntoStore = async (
    plan: Plan,
    request: FetchRequest,
    signal: AbortSignal,
    prop: Prop,
  ) => {
    const get = plan.init.method === "GET" && { plan, prop, as: request.as }
    const wantsFresh = /^no-|^reload$/.test(request.cache ?? "")
    const known = get && handover.take(get)
    const turn = takeTurn(prop)
    try {
      const response = known && !wantsFresh ? known : await load(plan, request, signal)
      signal.throwIfAborted()
      if (response.ok && turn.claim() && response !== known) {
        await root.set!(prop, response.body)
        if (get) handover.note(get, response)
      }
      return response
    } finally {
      turn.end()
    }
  }

  return async (prop, request, owner) => {
    checkRequest(request)
    if (request.store && !(state.store && root.set))
      throw invalid("fetch's store: true needs dot.add(store)")
    if (request.store && !prop.length) {
      throw invalid(
        'fetch\'s store: true needs props to write at, as in dot.fetch("tasks", { url })',
      )
    }

    const plan = planRequest(request, defaults)
    const endings = {
      label: plan.label,
      timeout: request.timeout ?? defaults.timeout,
      signals: [request.signal, state.signal as AbortSignal | undefined],
      owners: [owner, ownerOf(dot)],
    }
    return abortable(endings, async (signal) => {
      if (request.store) return loadIntoStore(plan, request, signal, prop)
      const response = await load(plan, request, signal)
      if (!plan.streams) return response

      // A stream holds no memory and may last for hours, so it has no default limit and no time-out.
      const maxBytes = request.maxBytes ?? defaults.maxBytes ?? Infinity
      const later = { ...endings, timeout: Infinity, signals: [...endings.signals, signal] }
      const body = streamContent(
        response.body as ByteStream,
        { ...plan, maxBytes },
        abortable,
        later,
      )
      return { ...response, body }
    })
  }
}
