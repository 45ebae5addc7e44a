import type { Dot } from "../../../kernel/index.js"
import {
  followEmit,
  ranks,
  recordOf,
  wrapPaths,
  type EmitOutcome,
  type EmitRecord,
} from "../../compose/index.js"
import { createBoundedQueue } from "../../util/bounded-queue.js"
import { dotError, messageOf } from "../../util/errors.js"
import { fitsBytes } from "../../util/fits-bytes.js"
import { describePath, keysOf } from "../../util/paths.js"
import { writeFields, writeLine, type Entry } from "./format.js"
import type { RecordDefaults, Recording, RecordOptions } from "./types.js"

type Settings = RecordOptions & Required<RecordDefaults>

// Outside all that may change an emit.
const AS_EMITTED = -1_000_000

interface Take extends Settings {
  /** Keeps a place for a line, which is missing if its emit is not to be recorded after all. */
  reserve(line: Promise<string | undefined>): void
}

function tryToWrite(entry: Entry, name: string): string | Error {
  try {
    return writeFields(entry)
  } catch (cause) {
    const where = (cause as { path?: string } | undefined)?.path
    const problem = `${messageOf(cause)}${where ? ` at ${where}` : ""}`
    const message = `"${name}" was not recorded (${problem}). Send plain data, or record other paths.`
    return dotError("DOT_INVALID", message, { cause })
  }
}

/** Gives the function that starts a recording on an instance. */
export function createRecorder(
  dot: Dot,
): (caller: Dot, path: readonly unknown[], settings: Settings) => Recording {
  const asEmitted = new WeakMap<EmitRecord, string | Error>()
  // An emit is one line, however often it is tried.
  const written = new WeakSet<EmitRecord>()

  const report = ({ onError }: Take, error: Error, name: string): void => {
    const handled = Promise.reject(error).catch(onError && (() => onError(error, name)))
    void dot.core.track(handled, "record")
  }

  // Keeps a place for a line in each recording, and gives the function that fills or drops them.
  const reserve = (
    takes: Take[],
    line: string | Error,
    name: string,
  ): ((keep: boolean) => void) => {
    const problems = new Map<Take, Error>()
    let publish: (line: string | undefined) => void
    const published = new Promise<string | undefined>((resolve) => {
      publish = resolve
    })

    for (const take of takes) {
      if (typeof line !== "string") problems.set(take, line)
      // The line break does not count.
      else if (fitsBytes(line, take.maxBytes + 1)) take.reserve(published)
      else {
        const message = `"${name}" was not recorded: it is over ${take.maxBytes} bytes. Raise maxBytes.`
        problems.set(take, dotError("DOT_LIMIT", message))
      }
    }

    return (keep) => {
      publish(keep ? (line as string) : undefined)
      if (keep) for (const [take, error] of problems) report(take, error, name)
    }
  }

  const recordings = wrapPaths<Take>(dot, {
    [AS_EMITTED](_takes, next, event, prop, arg, meta, signal) {
      asEmitted.set(recordOf(signal), tryToWrite({ path: keysOf(event, prop), arg, meta }, ""))
      return next(event, prop, arg, meta, signal)
    },

    // A line is written and placed before the listeners run: they may change the payload, or emit.
    [ranks.emit.record](takes, next, ...values) {
      const [event, prop, arg, meta, signal] = values
      const record = recordOf(signal)
      if (written.has(record)) return next(...values)

      const name = describePath(event, prop)
      const fields = tryToWrite({ path: keysOf(event, prop), arg, meta }, name)
      const prepared = !!record.prepared || fields !== asEmitted.get(record)
      const line = typeof fields === "string" ? writeLine(fields, prepared) : fields
      let finish: ((keep: boolean) => void) | undefined = reserve(takes, line, name)

      const onOutcome = (outcome: EmitOutcome): void => {
        const keep = outcome === "accepted" && !written.has(record)
        if (keep) written.add(record)
        // One that is accepted after it counted as refused needs a new place.
        ;(finish ?? reserve(takes, line, name))(keep)
        finish = undefined
      }
      return followEmit(dot, next, onOutcome, ...values)
    },
  })

  return (caller, path, settings) => {
    const queue = createBoundedQueue<Promise<string | undefined>>(settings.limit)
    const take: Take = {
      ...settings,
      reserve(line) {
        if (queue.push(line)) return
        const message = `A recording has ${settings.limit} unread lines: read faster, or raise its limit`
        queue.end({ reason: dotError("DOT_LIMIT", message) })
        stop()
      },
    }
    const stop = recordings.add(caller, path, take, () => queue.end())

    let cancelled = false
    const source: UnderlyingDefaultSource<string> = {
      async pull(controller) {
        for (;;) {
          const { done, value } = await queue.next()
          const line = await value
          if (cancelled) return
          if (done) return controller.close()
          if (line) return controller.enqueue(line)
        }
      },
      cancel() {
        cancelled = true
        stop()
        queue.discard()
      },
    }
    // Lines wait in our queue and not the stream's, which would drop them on a failure.
    return Object.assign(new ReadableStream(source, { highWaterMark: 0 }), { stop })
  }
}
