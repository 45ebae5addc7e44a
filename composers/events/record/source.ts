import { invalid } from "../../util/errors.js"
import type { Chunk, PlaybackSource } from "./types.js"

/** The bytes of a recording, whatever it came as. */
export interface Reader {
  /** Gives the next bytes, or `undefined` at the end. */
  read(): Promise<Uint8Array | undefined>
  /** Frees the source, even while a `read` is waiting. */
  close(): unknown
}

interface Chunks {
  next(): Promise<{ done?: boolean; value?: unknown }> | { done?: boolean; value?: unknown }
  close(): unknown
}

const WRONG_SOURCE = "playback takes a stream of text or bytes, or the text or bytes themselves"

const isChunk = (value: unknown): value is Chunk =>
  typeof value === "string" || ArrayBuffer.isView(value)

function openChunks(given: PlaybackSource): Chunks {
  const source = Object(isChunk(given) ? [given] : given) as Partial<
    ReadableStream & Iterable<unknown> & { destroy(): void }
  >

  // Not every browser can iterate a stream.
  const reader = source.getReader?.()
  if (reader) return { next: () => reader.read(), close: () => reader.cancel() }

  const iterator = source[Symbol.asyncIterator]?.() ?? source[Symbol.iterator]?.()
  if (!iterator) throw invalid(WRONG_SOURCE)
  return {
    next: () => iterator.next(),
    // The iterator of a Node stream would first wait for its next chunk.
    close: () => (source.destroy ? source.destroy() : iterator.return?.()),
  }
}

/** Starts to read a source. */
export function openSource(source: PlaybackSource): Reader {
  const chunks = openChunks(source)
  const encoder = new TextEncoder()
  // Text may be cut between the two halves of a character.
  let half = ""

  return {
    close: chunks.close,

    async read() {
      const { done, value } = await chunks.next()
      if (done) return undefined
      if (!isChunk(value)) throw invalid(WRONG_SOURCE)
      if (typeof value !== "string") return value

      const text = half + value
      half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : ""
      return encoder.encode(half ? text.slice(0, -1) : text)
    },
  }
}
