import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { Declared, KeysOf, Path, ValidPath } from "../path/internal.js"

/** A place that holds one text. `undefined` stands for nothing stored. */
export interface Adapter {
  /** Names the place in errors. */
  readonly name: string
  /** Asks for indented text, because people read it. Default `false`. */
  readonly pretty?: boolean
  /** Says that anyone may have written the text, so its types are checked. Default `false`. */
  readonly untrusted?: boolean
  read(): string | undefined | Promise<string | undefined>
  /**
   * Replaces the text by what `change` makes of it, whole or not at all, with no other writer in
   * between. To start over, it may call `change` again.
   */
  update(change: (text: string | undefined) => string): void | Promise<void>
  /** Keeps a copy of a text that is about to be given up or migrated. Default: none is kept. */
  backup?(text: string): void | Promise<void>
  /** Calls `onChange` when another writer may have been there. Returns the function that stops it. */
  watch?(onChange: () => void): () => void
}

/** The options of one `dot.persist()`. */
export interface PersistOptions<Value = unknown> {
  /** The version of your data, which is stored with it. Default 1. */
  version?: number | undefined
  /** Brings data of an older version up to date. Without it, such data is refused. */
  migrate?(data: unknown, version: number): unknown
  /** A synchronous Standard Schema for what is loaded and what is saved. Default: none. */
  schema?: StandardSchemaV1<unknown, Value> | undefined
  /**
   * Gives up stored data that cannot be read: it counts as missing, and the next write replaces
   * it, keeping a copy of a file. Throw to keep it. Default: such data is always kept.
   */
  discard?(error: Error): void
  /** Takes failures to read another writer's change. Default: they surface as unawaited events do. */
  onError?(error: unknown): void
  /** The most writes that may be unsaved. Later ones are refused. Default 100,000. */
  limit?: number | undefined
}

/** A path that is being persisted. */
export interface Persisted {
  /** Saves what is unsaved, and reads what other writers have stored. */
  readonly flush: () => Promise<void>
  /** Saves what is unsaved, and stops. The state stays in the store. */
  readonly close: () => Promise<void>
}

/** What `persist` adds to an instance. */
export interface PersistApi {
  /** Loads a path of the store over its present value, then saves each change to it. */
  persist<const Given extends Path, State = unknown>(
    this: { readonly "~state": State } | void,
    path: ValidPath<State, Given>,
    adapter: Adapter,
    options?: NoInfer<PersistOptions<Declared<State, KeysOf<Given>>>>,
  ): Promise<Persisted>
}
