import type { Dot } from "../../../kernel/index.js"
import { createSignal, finished, isWaiting } from "../../compose/index.js"
import { dotError, messageOf } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import { isValidationError } from "../../util/standard-schema.js"
import { expectListener, STOPPED, UNHEARD } from "./handling.js"
import { closedError, type Arrival, type Inner } from "./inner.js"
import { pack } from "./outbox.js"
import type { Router } from "./router.js"
import { allows, pickMeta, type Keys } from "./settings.js"
import type { Failure, Message } from "./transport.js"
import type { AnyLink } from "./types.js"

/** The receiving side of a link. */
export interface Inbox extends Pick<Inner, "listen"> {
  /** The message whose listeners are being called, unless it is a stored job. */
  readonly current: Message | undefined
  /** Emits a stored job, and tells whether it found a listener. */
  deliver(message: Message): Promise<boolean>
  /** Delivers a message, then answers it if it is a request, or else reports its failure. */
  receive(message: Message): void
  /** Lets no more in, but for the jobs that a queue has already handed to this link. */
  stop(): void
  /** Gives the ends of the requests and the queue's jobs that are under way, but for one. */
  unfinished(exempt: object | undefined): Promise<unknown>[]
}

type Handle = (arg: unknown) => void

// A ring of instances that all relay is cut by `via`; this cuts one that peers make up.
const MOST_HOPS = 32

const NOT_PASSED = "it was stopped before it reached a listener"

// What `admit` gives for a message that is meant for others.
const IGNORED = Symbol()

function describeFailure(error: unknown): Failure {
  const code = (error as { code?: unknown } | undefined)?.code
  return {
    name: error instanceof Error ? error.name : "Error",
    message: messageOf(error),
    code: typeof code === "string" ? code : undefined,
    issues: isValidationError(error) ? error.issues : undefined,
  }
}

/** Makes the receiving side of a link. */
export function createInbox(
  dot: Dot,
  router: Router,
  link: AnyLink,
  { wire, settings, report }: Pick<Inner, "wire" | "settings" | "report">,
): Inbox {
  const handlers = new Map<string, { sender: string; handle: Handle }>()
  const { limit } = settings
  const underWay = new Map<Message, Promise<unknown>>()
  let unfinished = 0
  let current: Message | undefined
  let isStopped = false

  const refuse = (code: string, path: Keys, problem: string): Error =>
    dotError(
      code,
      `Link "${link.name}" refused "${printable(path.join(".").slice(0, 200))}": ${problem}`,
    )

  const emit = ({ path, arg, meta }: Message, arrival: Arrival, handle?: Handle): unknown => {
    const prop = path!.slice(1)
    const signal = createSignal({ arrival, controls: handle && { "~handle": handle } })
    const { events } = dot.state
    const before = events.size
    const result = dot.core.emit(path![0], prop, arg, pickMeta(meta, settings.meta), signal)
    if (result === finished) return undefined
    if (isWaiting(result) || events.size <= before) return result

    // One listener gave a value while others work on. Their failure is this message's too.
    const working = [...events].filter((pending) => pending.prop === prop)
    return working.length ? Promise.all(working).then(() => result) : result
  }

  const admit = (message: Message, isJob = false): unknown => {
    const { path, arg, via, id } = message
    const event = path![0]!
    const { sender, handle } = (event === "sync" && handlers.get(JSON.stringify(path))) || {}
    if (via?.includes(router.id) || (handle && (arg as { from?: unknown })?.from === sender))
      return IGNORED
    if (!handle && !allows(settings.accept, path!)) {
      // A peer may start to sync a moment before this side does.
      if (!wire.direct || event === "sync") return IGNORED
      throw refuse("DOT_REFUSED", path!, "it is not listed in accept")
    }
    if (via && via.length > MOST_HOPS) {
      throw refuse("DOT_LIMIT", path!, `it has passed over ${MOST_HOPS} instances`)
    }
    if (unfinished >= limit && !wire.pause) {
      throw refuse("DOT_LIMIT", path!, `the listeners of ${limit} earlier emits have not finished`)
    }

    if (handle || (id === undefined && !isJob)) return emit(message, { link, via }, handle)
    return expectListener(dot, !isJob, (handling, visit) =>
      emit(message, { link, via, handling, visit }),
    )
  }

  const reply = ({ id, path }: Message, outcome: Pick<Message, "arg" | "error">): void => {
    const send = (fields: typeof outcome): void =>
      void wire.send(pack(wire, { re: id, ...fields }, path))?.catch(report)
    try {
      send(outcome)
    } catch (error) {
      report(error)
      try {
        send({ error: describeFailure(error) })
      } catch {
        // The cause has been reported, and the request times out.
      }
    }
  }

  const awaitsReply = ({ id }: Message): boolean => id !== undefined && link.state === "online"

  const succeed = (message: Message, arg: unknown): void => {
    if (!awaitsReply(message)) return
    if (arg !== IGNORED && arg !== UNHEARD && arg !== STOPPED) return reply(message, { arg })
    // Among many peers another may have a listener, whose answer this one must not forestall.
    if (!wire.direct) return
    if (arg === STOPPED) fail(message, refuse("DOT_REFUSED", message.path!, NOT_PASSED))
    else fail(message, refuse("DOT_NO_RESPONDER", message.path!, "no listener is there"))
  }

  const fail = (message: Message, error: unknown): void =>
    awaitsReply(message) ? reply(message, { error: describeFailure(error) }) : report(error)

  return {
    get current() {
      return current
    },

    async deliver(message) {
      const result = Promise.resolve(admit(message, true))
      router.track(Promise.allSettled([result]))
      const outcome = await result
      if (outcome === STOPPED) throw refuse("DOT_REFUSED", message.path!, NOT_PASSED)
      if (outcome !== IGNORED) return outcome !== UNHEARD
      // The listeners here have had a job that this instance stored itself.
      const [event, ...prop] = message.path!
      return !!message.via?.includes(router.id) && dot.core.find(event, prop).length > 0
    },

    receive(message) {
      if (isStopped && !wire.queued && message.path![0] !== "sync") {
        if (wire.direct && awaitsReply(message)) fail(message, closedError(link.name))
        return
      }

      const outer = current
      let result: unknown
      try {
        current = message
        result = admit(message)
      } catch (error) {
        return fail(message, error)
      } finally {
        current = outer
      }
      if (!isWaiting(result)) return succeed(message, result)

      if (++unfinished === limit) wire.pause?.(true)
      const finish = (then: typeof succeed) => (outcome: unknown) => {
        if (unfinished-- === limit) wire.pause?.(false)
        underWay.delete(message)
        then(message, outcome)
      }
      const ended = result.then(finish(succeed), finish(fail))
      if (message.id === undefined && !wire.queued) return
      underWay.set(message, ended)
      router.track(ended)
    },

    stop() {
      isStopped = true
    },

    unfinished: (exempt) =>
      [...underWay].flatMap(([message, ended]) => (message === exempt ? [] : [ended])),

    listen(path, sender, handle) {
      const key = JSON.stringify(path)
      if (handlers.has(key)) {
        throw dotError("DOT_NAME_TAKEN", `Link "${link.name}" already carries "${path.join(".")}"`)
      }
      const leave = wire.join?.(path)
      handlers.set(key, { sender, handle })
      return () => {
        handlers.delete(key)
        leave?.()
      }
    },
  }
}
