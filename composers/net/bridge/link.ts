import type { Dot } from "../../../kernel/index.js"
import { own, readArguments, reportFailure, rootOf } from "../../compose/index.js"
import { dotError, messageOf } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import { startTimer } from "../../util/timer.js"
import { prepareClosing, type Wait } from "./closing.js"
import { createInbox } from "./inbox.js"
import { announce, closedError, INNER, type Inner } from "./inner.js"
import { createOutbox } from "./outbox.js"
import { createRequests } from "./requests.js"
import type { Router } from "./router.js"
import type { Settings } from "./settings.js"
import type { Host, Transport } from "./transport.js"
import type { AnyLink, Link } from "./types.js"

// Never an unhandled rejection: that would let any peer end the process with one bad frame.
function reportOn(dot: Dot, link: AnyLink, { onError }: Settings, error: unknown): void {
  const isHeard = dot.core.find("bridge", ["error"]).some(({ path }) => path[0] === "bridge")
  announce(dot, "bridge", ["error"], { link, error })
  try {
    if (onError) onError(error, link)
    else if (!isHeard) console.error(printable(`Link "${link.name}": ${messageOf(error)}`))
  } catch (failure) {
    reportFailure(dot, failure, "bridge", ["error"])
  }
}

/** Opens a link that `caller` owns. Resolves once the transport is ready. */
export function openLink(
  caller: Dot,
  router: Router,
  transport: Transport,
  settings: Settings,
): Promise<Link> {
  // What arrives is not the plugin's own emit, so `ignoreOwn` must not hide it from the plugin.
  const dot = rootOf(caller)
  const { name, timeout } = settings
  const watchers = new Set<() => unknown>()
  let state: Link["state"] = "offline"
  let closing: Promise<void> | undefined
  let ending: Promise<unknown> | undefined
  let wait: Wait | undefined
  // A listener that closes the link may wait for that, so the link must not wait for it.
  let closer: object | undefined
  let cause: unknown
  let opening: { resolve(link: Link): void; reject(error: unknown): void } | undefined
  const ready = new Promise<Link>((resolve, reject) => {
    opening = { resolve, reject }
  })

  const report = (error: unknown): void => reportOn(dot, link, settings, error)

  const link = {
    name,
    get state() {
      return state
    },
    async close() {
      closer ??= inbox.current
      await router.inTurn(() => leave() ?? closing)
    },
    request: (...values: unknown[]) =>
      readArguments(values, (event = "", prop, arg) => {
        const reply =
          state === "closed"
            ? Promise.reject(closedError(name, cause))
            : requests.ask({ path: [event, ...prop], arg, via: router.viaFor(event) })
        return dot.core.track(reply, event, prop)
      }),
  } as Link

  const tell = (error?: unknown): unknown[] => {
    const told = state
    const work = [...watchers].map((watcher) => watcher())
    announce(dot, "bridge", [told], error === undefined ? { link } : { link, error })
    return work
  }

  const host: Host = {
    id: router.id,
    accept: settings.accept,
    maxBytes: settings.maxBytes,
    limit: settings.limit,
    timeout,
    report,
    deliver: (message) => inbox.deliver(message),
    reject: (matches, error) => requests.reject(matches, error),

    receive(read) {
      if (state === "closed") return
      try {
        const message = read()
        if (message?.re !== undefined) requests.answer(message)
        else if (message) inbox.receive(message)
      } catch (error) {
        report(error)
      }
    },

    opened() {
      cancelTimer()
      opening?.resolve(link)
      opening = undefined
    },

    online() {
      if (state !== "offline") return
      state = "online"
      cause = undefined
      host.opened()
      outbox.flush()
      // Sending may have cost the connection, and that has been told.
      if (link.state === "online") tell()
    },

    offline(error) {
      if (state === "closed") return
      cause = error ?? cause
      if (state === "offline") return
      state = "offline"
      tell(error)
    },

    closed(error) {
      if (state === "closed") return
      cause = error
      if (error) opening?.reject(error)
      const ended = end()
      // A durable link keeps its paths until it is closed, so that no emit seems to be stored.
      if (!wire.durable || opening) leave()?.catch(() => undefined)
      ended.catch(report)
    },
  }

  const wire = transport.open(host)
  const outbox = createOutbox(link, wire, settings, report)
  const requests = createRequests({ link, settings, wire, outbox }, router)
  const route = { link, settings, wire, outbox, requests }
  const inbox = createInbox(dot, router, link, { wire, settings, report })
  const finishWork = prepareClosing(route, inbox, router)
  const inner: Inner = {
    settings: {
      ...settings,
      get maxBytes() {
        return wire.maxBytes ?? settings.maxBytes
      },
    },
    wire,
    watchers,
    report,
    listen: inbox.listen,
  }
  Object.defineProperty(link, INNER, { value: inner })

  const unroute = router.add(route)

  const cancelTimer = startTimer(timeout, () => {
    const reason = cause ? `: ${messageOf(cause)}` : ""
    host.closed(
      dotError("DOT_TIMEOUT", `Link "${name}" did not open in ${timeout} ms${reason}`, { cause }),
    )
  })

  const end = async (): Promise<void> => {
    if (state !== "closed") {
      const error = closedError(name, cause)
      state = "closed"
      cancelTimer()
      wait?.cancel()
      if (!wire.durable || opening) unroute()
      requests.reject(() => true, error)
      outbox.close()
      opening?.reject(error)
      const work = opening ? [] : tell(cause)
      ending = Promise.all([wire.close(), ...work])
    }
    // A listener that was told just now may be the caller, and then `ending` is yet to be set.
    await (ending ?? Promise.resolve().then(() => ending))
  }

  const leave = own(caller, () => {
    if (!opening && state !== "closed") wait = finishWork(closer ?? inbox.current)
    closing = (wait ? wait.ended.then(end) : end()).finally(unroute)
    return closing
  })

  return dot.core.track(ready, "bridge", [name])
}
