import type { Dot } from "../../../kernel/index.js"
import { emitAndJudge, own, ranks, wrapOnDemand } from "../../compose/index.js"
import { createBoundedQueue } from "../../util/bounded-queue.js"
import { dotError, messageOf } from "../../util/errors.js"
import { fitsBytes } from "../../util/fits-bytes.js"
import { createKeyTree, fileUnder, itemsAlong } from "../../util/key-tree.js"
import { describePath, keysOf } from "../../util/paths.js"
import { writeLine, type Entry } from "./format.js"
import type { RecordDefaults, Recording, RecordOptions } from "./types.js"

type Settings = RecordOptions & Required<RecordDefaults>

interface Take extends Settings {
  /** Keeps a place for a line, which is missing if its emit is not to be recorded after all. */
  reserve(line: Promise<string | undefined>): void
}

function tryToWrite(entry: Entry, name: string): string | Error {
  try {
    return writeLine(entry)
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
): (caller: Dot, keys: readonly string[], settings: Settings) => Recording {
  const tree = createKeyTree<Take>()

  const report = ({ onError }: Take, error: Error, name: string): void => {
    const handled = Promise.reject(error).catch(onError && (() => onError(error, name)))
    void dot.core.track(handled, "record")
  }

  // A line is written and placed before the listeners run: they may change the payload, or emit.
  const hold = wrapOnDemand(dot, "emit", ranks.emit.record, (next) => (...values) => {
    const [event, prop, arg, meta] = values
    const path = keysOf(event, prop)
    const takes = itemsAlong(tree, path)
    if (!takes.length) return next(...values)

    const name = describePath(event, prop)
    const line = tryToWrite({ path, arg, meta }, name)
    const problems = new Map<Take, Error>()
    let publish: (line: string | undefined) => void
    const published = new Promise<string | undefined>((resolve) => (publish = resolve))

    for (const take of takes) {
      if (typeof line !== "string") problems.set(take, line)
      // The line break does not count.
      else if (fitsBytes(line, take.maxBytes + 1)) take.reserve(published)
      else {
        const message = `"${name}" was not recorded: it is over ${take.maxBytes} bytes. Raise maxBytes.`
        problems.set(take, dotError("DOT_LIMIT", message))
      }
    }

    const decide = (accepted: boolean): void => {
      publish(accepted ? (line as string) : undefined)
      if (accepted) for (const [take, error] of problems) report(take, error, name)
    }
    return emitAndJudge(dot, next, decide, ...values)
  })

  return (caller, keys, settings) => {
    const queue = createBoundedQueue<Promise<string | undefined>>(settings.limit)

    const unfile = fileUnder(tree, keys, {
      ...settings,
      reserve(line) {
        if (queue.push(line)) return
        const message = `A recording has ${settings.limit} unread lines: read faster, or raise its limit`
        queue.end({ reason: dotError("DOT_LIMIT", message) })
        stop()
      },
    })
    const release = hold()
    const stop = own(caller, () => {
      unfile()
      release()
      queue.end()
    })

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
