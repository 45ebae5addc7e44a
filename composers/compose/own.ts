import type { Dot, Subscription } from "../../kernel/index.js"
import type { Typed } from "../../kernel/types.js"

/** On a plugin's `dot`, the key of its undo list. */
export const OWNER = Symbol.for("dotwire.owner")

/** What the registrations of a plugin know of it. */
export interface OwningPlugin {
  name: string
  readonly ignoreOwn: boolean
  /** Counts its running calls, if it drains. Once that is closed, it gets no more listeners. */
  readonly calls?:
    | {
        readonly listeners: Set<Subscription>
        readonly isClosed: boolean
        run<Values extends unknown[]>(
          callback: (...values: Values) => unknown,
          values: Values,
        ): unknown
      }
    | undefined
  /** The order among the plugins of its instance. */
  readonly order?: { arrange<List extends readonly { readonly dot: Dot }[]>(items: List): List }
  /** If it has `before` or `after`: keeps an instance's listeners in order until the result is called. */
  readonly holdOrder?: ((instance: Dot) => () => void) | undefined
}

/** The undo list of a plugin, or of a composer that plugins share. */
export interface Owner {
  name: string
  readonly timeout: number
  readonly parent: Owner | undefined
  disposed: boolean
  /** The composer that was loaded as this plugin. */
  source?: object
  /** The plugin that this owner is, or speaks for. */
  plugin?: OwningPlugin | undefined
  /** For a shared composer, those who added it. `undefined` among them is the instance. */
  holders?: ReadonlySet<Owner | undefined>
  /** Throws once it is disposed. */
  checkAlive(): void
  hold(undo: () => unknown): void
  release(undo: () => unknown): void
}

/** Any instance, whatever its types. */
export type AnyDot = Typed<unknown, unknown, unknown>

/** Gives the owner of a plugin's `dot`. The instance itself has none. */
export const ownerOf = (dot: AnyDot): Owner | undefined => (dot as { [OWNER]?: Owner })[OWNER]

/** Makes `owner` own what is registered on an instance itself from now on, as in a namespace. */
export const setOwner = (dot: AnyDot, owner: Owner): void =>
  void Object.assign(dot, { [OWNER]: owner })

/**
 * Hands an undo to a `dot`, to run when its plugin is disposed. Returns a function that runs it
 * early; it runs once either way. On a disposed plugin it runs at once, and `own` throws.
 */
export function own<Result>(dot: AnyDot, undo: () => Result): () => Result | undefined {
  const owner = ownerOf(dot)
  let done = false

  const run = (): Result | undefined => {
    if (done) return undefined
    done = true
    owner?.release(run)
    return undo()
  }

  owner?.hold(run)
  return run
}
