import type { EventParameter, PathPart, Typed } from "../../compose/index.js"
import type { PathOrOptions, PropsAndOptions } from "../once/internal.js"

/** The defaults of an instance: `dot.add(record(options))`. */
export interface RecordDefaults {
  /** The most lines that may wait unread in one recording. Default 10,000. */
  limit?: number | undefined
  /** The longest line that is written or read. Default 1,048,576. */
  maxBytes?: number | undefined
}

/** The options of one recording. */
export interface RecordOptions extends RecordDefaults {
  /** Takes the error for each emit that cannot be stored. Default: it is unhandled work. */
  onError?: ((error: unknown, path: string) => void) | undefined
}

/** The options of one playback. */
export interface PlaybackOptions extends Pick<RecordDefaults, "maxBytes"> {
  /** The most emits that may be unfinished at a time. They always start in order. Default 1. */
  concurrency?: number | undefined
  /** Takes each bad line and failed emit, and the playback goes on. Default: it rejects. */
  onError?: ((error: unknown, line: number) => void) | undefined
  /** Stops it, and rejects with the signal's reason. */
  signal?: AbortSignal | undefined
}

/** A stream with one line, and its line break, in each chunk. */
export interface Recording extends ReadableStream<string> {
  /** Records nothing more. The stream ends after the lines that wait. */
  stop(): void
}

/** A piece of a recording, cut anywhere. */
export type Chunk = string | Uint8Array

/** A recording: a Web or Node stream, any other series of chunks, or all of it at once. */
export type PlaybackSource = ReadableStream<Chunk> | AsyncIterable<Chunk> | Iterable<Chunk> | Chunk

/** What `record` adds to an instance. */
export interface RecordApi {
  /** Records every emit from now on, or those on a path and below it. */
  record(): Recording
  record<Events, const Path = unknown>(
    this: Typed<Events, unknown, unknown>,
    event: PathOrOptions<Events, Path, RecordOptions>,
  ): Recording
  record<Events, const Path = unknown, Props extends PathPart[] = [], Last = unknown>(
    this: Typed<Events, unknown, unknown>,
    event: EventParameter<Events, Path>,
    ...rest: PropsAndOptions<Props, Last, RecordOptions>
  ): Recording
  /** Emits a recording again, in order. Resolves to the number of emits that succeeded. */
  playback(source: PlaybackSource, options?: PlaybackOptions): Promise<number>
}
