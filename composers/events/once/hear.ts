import type { Callback, Dot, Subscription } from "../../../kernel/index.js"
import { onUnsubscribe, ownerOf, readKeys, readSubscription } from "../../compose/index.js"
import { createBoundedQueue } from "../../util/bounded-queue.js"
import { checkCount, checkDuration, checkFlag } from "../../util/checks.js"
import { dotError, invalid } from "../../util/errors.js"
import { splitOptions } from "../../util/paths.js"
import { startTimer } from "../../util/timer.js"
import { matcherOf } from "../pattern/internal.js"
import type { Heard, StreamOptions, WaitOptions } from "./types.js"

interface Hearing {
  any?: unknown
  match?: unknown
  count?: number | undefined
}

function describe(method: string, path: unknown[], { match }: Hearing): string {
  const keys = readKeys(method, path)
  if (match !== undefined) return `${method} for "${[match].flat().map(String).join('" or "')}"`
  return keys.length ? `${method} for "${keys.join(".")}"` : method
}

function subscribe(
  caller: Dot,
  path: unknown[],
  given: Hearing,
  onEmit: (heard: Heard) => void,
): { listener: Subscription; off: () => void } {
  const { any, match, ...options } = given
  checkFlag("The option any", any)
  const heard: Callback = (prop, arg, _dot, event, signal) => {
    const captured = match === undefined ? {} : { params: (signal as { params?: object }).params }
    onEmit({ event, prop: [...prop], arg, ...captured })
  }

  if (match === undefined) {
    // It goes to the seam itself, because `any` would also create a helper.
    const listener = readSubscription(caller, [...path, heard, options], any ? "any" : "on")
    return { listener, off: caller.core.subscribe(listener) }
  }

  if (path.length || any) throw invalid("The option match takes the place of a path and of any")
  const matcher = matcherOf(caller).current
  if (!matcher) throw invalid("The option match needs dot.add(pattern)", "DOT_UNKNOWN_OPTION")
  return matcher.subscribe(caller, match, heard, options)
}

function hear(
  caller: Dot,
  path: unknown[],
  options: Hearing,
  onEmit: (heard: Heard) => void,
  onEnd: () => void,
): () => void {
  const { listener, off } = subscribe(caller, path, options, onEmit)
  // A counted listener is removed just before its last call, which must come first.
  onUnsubscribe(listener, () => queueMicrotask(onEnd))
  return off
}

/** Does the work of `dot.wait(...path, options)`. */
export function wait(caller: Dot, ...values: unknown[]): Promise<Heard | Heard[]> {
  return new Promise((resolve, reject) => {
    const [path, given] = splitOptions(values)
    const { timeout = Infinity, count, ...options } = given as WaitOptions
    const name = describe("wait", path, given)
    const all: Heard[] = []
    checkDuration("wait's timeout", timeout)
    if (count === Infinity) throw invalid("wait's count must be finite; use stream for no end")

    const collect = (heard: Heard): void => {
      if (count === undefined) resolve(heard)
      else if (all.push(heard) === count) resolve(all)
    }

    const end = (): void => {
      cancelTimer()
      if (options.signal?.aborted) reject(options.signal.reason)
      else if (ownerOf(caller)?.disposed) {
        reject(dotError("DOT_DISPOSED", `${name} ended, as its plugin or namespace is gone`))
      } else reject(dotError("DOT_CLOSED", `${name} ended, as its listener was removed`))
    }

    const off = hear(caller, path, { ...options, count: count ?? 1 }, collect, end)
    const cancelTimer = startTimer(timeout, () => {
      const progress = count === undefined ? "" : `, with ${all.length} of ${count} emits`
      reject(dotError("DOT_TIMEOUT", `${name} timed out after ${timeout} ms${progress}`))
      off()
    })
  })
}

/** Does the work of `dot.stream(...path, options)`. */
export function stream(
  caller: Dot,
  values: unknown[],
  defaultLimit: number,
): AsyncIterableIterator<Heard> {
  const [path, given] = splitOptions(values)
  const { limit = defaultLimit, ...options } = given as StreamOptions
  const name = describe("stream", path, given)
  checkCount("stream's limit", limit)
  const queue = createBoundedQueue<Heard>(limit)

  const push = (heard: Heard): void => {
    if (queue.push(heard)) return
    const message = `${name} has ${limit} unread emits: read faster, or raise its limit`
    queue.end({ reason: dotError("DOT_LIMIT", message) })
    off()
  }

  const { signal } = options
  const off = hear(caller, path, options, push, () =>
    queue.end(signal?.aborted ? { reason: signal.reason } : undefined),
  )

  const iterator: AsyncIterableIterator<Heard> = {
    next: queue.next,
    return() {
      off()
      queue.discard()
      return queue.next()
    },
    [Symbol.asyncIterator]: () => iterator,
  }
  return iterator
}
