import { detectEncoding } from "../../util/encoding.js"
import { dotError, type DotError } from "../../util/errors.js"

/** One line, counted from 1: its text, or why it has none. */
export type Line = { number: number } & (
  | { text: string; /** False for a last line without a line break. */ ended: boolean }
  | { error: DotError }
)

/** Cuts bytes into lines, wherever their chunks happen to end. */
export interface LineSplitter {
  /** Gives the lines that this chunk completes. */
  push(chunk: Uint8Array): Iterable<Line>
  /** Gives what is left at the end of the input. */
  end(): Iterable<Line>
}

const LINE_FEED = 10
const CARRIAGE_RETURN = 13

function concatenate(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0))
  let offset = 0
  for (const part of parts) {
    whole.set(part, offset)
    offset += part.length
  }
  return whole
}

/**
 * Makes a splitter for JSON lines in UTF-8 or UTF-16, with any line breaks and byte-order marks.
 * A line over `maxBytes` is reported at once and the rest of it skipped. `name` is for the errors.
 */
export function createLineSplitter(name: string, maxBytes: number): LineSplitter {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  // A byte that is too few to tell the encoding by, or half of a UTF-16 unit.
  let spare: Uint8Array = new Uint8Array()
  let parts: Uint8Array[] = []
  let size = 0
  let number = 1
  let afterReturn = false

  const failure = (code: string, problem: string, cause?: unknown): Line => ({
    number,
    error: dotError(code, `Line ${number} of ${name} ${problem}`, { line: number, cause }),
  })

  function* keep(part: Uint8Array): Iterable<Line> {
    if (size > maxBytes || !part.length) return
    size += part.length
    // A copy, as the source may fill its buffer again.
    if (size <= maxBytes) parts.push(new Uint8Array(part))
    else yield failure("DOT_LIMIT", `is longer than ${maxBytes} bytes; raise maxBytes to read it`)
  }

  const decode = (ended: boolean): Line => {
    try {
      return { number, text: decoder!.decode(concatenate(parts)), ended }
    } catch (cause) {
      const advice = ended ? "save it as UTF-8" : "it may have been cut short"
      return failure("DOT_ENCODING", `is not valid ${decoder!.encoding} text; ${advice}`, cause)
    }
  }

  function* finish(ended: boolean): Iterable<Line> {
    if (size <= maxBytes) yield decode(ended)
    parts = []
    size = 0
    number++
  }

  function* scan(bytes: Uint8Array): Iterable<Line> {
    decoder ??= new TextDecoder(detectEncoding(bytes), { fatal: true })
    const width = decoder.encoding === "utf-8" ? 1 : 2
    const low = decoder.encoding === "utf-16be" ? 1 : 0
    const end = bytes.length - (bytes.length % width)
    let start = 0
    spare = new Uint8Array(bytes.subarray(end))

    for (let index = 0; index < end; index += width) {
      const unit = width === 1 ? bytes[index] : bytes[index + low]! | (bytes[index + 1 - low]! << 8)
      if (unit === CARRIAGE_RETURN || (unit === LINE_FEED && !afterReturn)) {
        yield* keep(bytes.subarray(start, index))
        yield* finish(true)
      }
      afterReturn = unit === CARRIAGE_RETURN
      if (afterReturn || unit === LINE_FEED) start = index + width
    }
    yield* keep(bytes.subarray(start, end))
  }

  return {
    *push(chunk) {
      const bytes = spare.length ? concatenate([spare, chunk]) : chunk
      if (decoder || bytes.length > 1) yield* scan(bytes)
      else spare = new Uint8Array(bytes)
    },

    *end() {
      if (!decoder) yield* scan(spare)
      yield* keep(spare)
      if (size) yield* finish(false)
    },
  }
}
