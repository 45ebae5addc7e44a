import type { PathPart } from "../../compose/index.js"

/** How much an entry matters, from least to most. */
export type LogLevel = "trace" | "debug" | "info" | "warn" | "error"

/** The lowest level that is written, or `silent` for none. */
export type LogThreshold = LogLevel | "silent"

/** The data of an entry: a redacted copy that `JSON.stringify` can always write. */
export interface LogFields {
  /** The plugin that threw the logged error, or else the one that logged or emitted. */
  plugin?: string
  /** The event, if the entry is about an emit. */
  event?: string
  /** The props, if there are any. */
  prop?: string[]
  /** The argument, unless it is the text that `dot.log` made the message. */
  arg?: unknown
}

/** Takes the entries. A pino logger fits. */
export type LogSink = Record<LogLevel, (fields: LogFields, message: string) => unknown>

/** The options of `dot.add(log(options))`. */
export interface LogOptions {
  /** The lowest level that is written. `LOG` in the environment overrides it. Default `info`. */
  level?: LogThreshold | undefined
  /** How the built-in sink writes. Default: `readable` on a terminal or in a browser, else `json`. */
  format?: "readable" | "json" | undefined
  /** Takes the entries instead of stderr. */
  sink?: LogSink | undefined
  /** Paths whose values are hidden. In a string, `*` is one key and `**` any number of keys. */
  redact?: readonly (string | readonly string[])[] | undefined
  /** The most items that are shown of one array, object, `Map` or `Set`. Default 100. */
  limit?: number | undefined
  /** The most levels of nesting that are shown. Default 10. */
  depth?: number | undefined
  /** About the most data in one entry, with a character counted as a byte. Default 16,384. */
  maxBytes?: number | undefined
}

/** What `log` adds to an instance. */
export interface LogApi {
  /** Writes an entry at a level. The last argument is taken as it is. */
  log(level: LogLevel, ...values: [...prop: PathPart[], arg: unknown]): void
  /** Writes an entry at `info`. */
  log(...values: [...prop: PathPart[], arg: unknown]): void
  /** Sets the lowest level that is written. Returns the undo. */
  logLevel(level: LogThreshold): () => void
  /** Sets it for one event, and for the entries whose first prop is that name. */
  logLevel(event: string, level: LogThreshold): () => void
}
