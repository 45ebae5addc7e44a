import type { Dot } from "../../../kernel/index.js"
import { createSignal, finished, isWaiting } from "../../compose/index.js"
import { dotError, messageOf } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import { isValidationError } from "../../util/standard-schema.js"
import type { Inner } from "./inner.js"
import { pack } from "./outbox.js"
import { allows, pickMeta, type Keys } from "./settings.js"
import type { Failure, Message } from "./transport.js"
import type { AnyLink } from "./types.js"

/** The receiving side of a link. */
export interface Inbox extends Pick<Inner, "listen"> {
  /** Emits a message here if it may enter, and gives the outcome. */
  deliver(message: Message): unknown
  /** Delivers a message, then answers it if it is a request, or else reports its failure. */
  receive(message: Message): void
}

// A ring of instances that all relay is cut by `via`; this cuts one that peers make up.
const MOST_HOPS = 32

// What `deliver` gives for a message that is meant for others.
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

/** Makes the receiving side of a link. `self` is the instance's name in `via`. */
export function createInbox(
  dot: Dot,
  self: string,
  link: AnyLink,
  { wire, settings, report }: Pick<Inner, "wire" | "settings" | "report">,
): Inbox {
  const handlers = new Map<string, { sender: string; handle: (arg: unknown) => void }>()
  const { limit } = settings
  let unfinished = 0

  const refuse = (code: string, path: Keys, problem: string): Error =>
    dotError(
      code,
      `Link "${link.name}" refused "${printable(path.join(".").slice(0, 200))}": ${problem}`,
    )

  const deliver = ({ path, arg, meta, via }: Message): unknown => {
    const event = path![0]!
    const { sender, handle } = (event === "sync" && handlers.get(JSON.stringify(path))) || {}
    if (via?.includes(self) || (handle && (arg as { from?: unknown })?.from === sender))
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

    const prop = path!.slice(1)
    const signal = createSignal({
      arrival: { link, via },
      controls: handle && { "~handle": handle },
    })
    const { events } = dot.state
    const before = events.size
    const result = dot.core.emit(event, prop, arg, pickMeta(meta, settings.meta), signal)
    if (result === finished) return undefined
    if (isWaiting(result) || events.size <= before) return result

    // One listener gave a value while others work on. Their failure is this message's too.
    const working = [...events].filter((pending) => pending.prop === prop)
    return working.length ? Promise.all(working).then(() => result) : result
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
    if (awaitsReply(message) && arg !== IGNORED) reply(message, { arg })
  }

  const fail = (message: Message, error: unknown): void =>
    awaitsReply(message) ? reply(message, { error: describeFailure(error) }) : report(error)

  return {
    deliver,

    receive(message) {
      let result: unknown
      try {
        result = deliver(message)
      } catch (error) {
        return fail(message, error)
      }
      if (!isWaiting(result)) return succeed(message, result)

      if (++unfinished === limit) wire.pause?.(true)
      const finish = (then: typeof succeed) => (outcome: unknown) => {
        if (unfinished-- === limit) wire.pause?.(false)
        then(message, outcome)
      }
      result.then(finish(succeed), finish(fail))
    },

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
