import type { Dot } from "../../../kernel/index.js"
import {
  createSignal,
  isWaiting,
  own,
  readRecord,
  reportFailure,
  type Wrapper,
} from "../../compose/index.js"
import { combineErrors, dotError } from "../../util/errors.js"
import { readLine } from "./format.js"
import { createLineSplitter, type Line } from "./lines.js"
import { openSource } from "./source.js"
import type { PlaybackOptions, PlaybackSource } from "./types.js"

type Settings = PlaybackOptions & { maxBytes: number; concurrency: number }

/** Wraps `emit`, to drop what was changed in an emit that is recorded as its listeners got it. */
export const restorePrepared: Wrapper<"emit"> = (next) => (event, prop, arg, meta, signal) => {
  const { prepared } = readRecord(signal)
  if (!prepared) return next(event, prop, arg, meta, signal)
  return next(
    event,
    prop,
    prepared.arg,
    prepared.meta ? { ...meta, ...prepared.meta } : meta,
    signal,
  )
}

/** Emits the lines of a recording through `caller`. Resolves to the number that succeeded. */
export async function play(
  caller: Dot,
  source: PlaybackSource,
  { maxBytes, concurrency, onError, signal }: Settings,
): Promise<number> {
  const splitter = createLineSplitter("the recording", maxBytes)
  const errors: unknown[] = []
  let succeeded = 0
  let running = 0
  let waitsForEmits = false
  let interrupted = false
  let over = false
  // Ends whichever wait the loop is in, so that it looks again at where things stand.
  let wake = (): void => undefined

  const stop = (reason: unknown): void => {
    // After an abort there is no caller left for what was still running.
    if (over) return reportFailure(caller, reason, "playback")
    errors.push(reason)
    wake()
  }

  const interrupt = (reason: unknown): void => {
    if (over) return
    interrupted = true
    stop(reason)
  }

  const fail = (error: unknown, line: number): void => {
    try {
      if (onError) onError(error, line)
      else stop(error)
    } catch (handlerError) {
      stop(handlerError)
    }
  }

  const emit = (line: Line): void => {
    try {
      if ("error" in line) throw line.error
      if (!line.text.trim()) return
      const { path, arg, meta, prepared } = readLine(line, maxBytes)
      // Read again for the listeners, since a middleware may change the first copy in place.
      const marked = prepared ? createSignal({ prepared: readLine(line, maxBytes) }) : undefined
      const result = caller.core.emit(path.shift(), path, arg, meta, marked)
      if (!isWaiting(result)) return void succeeded++

      running++
      void result
        .then(
          () => succeeded++,
          (error: unknown) => fail(error, line.number),
        )
        .then(() => {
          running--
          if (waitsForEmits) wake()
        })
    } catch (error) {
      fail(error, line.number)
    }
  }

  const waitUntilFewer = async (limit: number): Promise<void> => {
    waitsForEmits = true
    while (running >= limit && !interrupted) {
      await new Promise<void>((resume) => {
        wake = resume
      })
    }
    waitsForEmits = false
  }

  signal?.throwIfAborted()
  const abort = (): void => interrupt(signal!.reason)
  const release = own(caller, () =>
    interrupt(dotError("DOT_DISPOSED", "playback ended, as its plugin or namespace is gone")),
  )
  signal?.addEventListener("abort", abort)

  let close: (() => unknown) | undefined
  try {
    const reader = openSource(source)
    close = reader.close
    while (close && !errors.length) {
      const bytes = await new Promise<Uint8Array | void>((resolve, reject) => {
        wake = resolve
        reader.read().then(resolve, reject)
      })
      if (errors.length) break
      if (!bytes) close = undefined

      for (const line of bytes ? splitter.push(bytes) : splitter.end()) {
        emit(line)
        if (running >= concurrency) await waitUntilFewer(concurrency)
        if (errors.length) break
      }
    }
  } catch (error) {
    errors.push(error)
  }

  // The playback has failed if the source is still open, and that failure is the one to report.
  if (close) void Promise.allSettled([Promise.resolve().then(close)])
  await waitUntilFewer(1)
  over = true
  release()
  signal?.removeEventListener("abort", abort)
  if (errors.length) throw combineErrors(errors, "Several emits of the recording failed")
  return succeeded
}
