import type { Dot } from "../../../kernel/index.js"
import { instanceState } from "../../compose/index.js"
import type { NamespaceStats } from "./types.js"

/** A namespace, as its parent sees it. */
export interface Space {
  readonly dot: Dot
  /** Gives the instance, or a plugin's view of it. It stays open while any such caller lives. */
  enter(caller: Dot): Dot
  stats(): NamespaceStats
  reset(): Promise<void> | undefined
  close(): Promise<void> | undefined
}

/** Where an instance stands among namespaces. */
export interface Family {
  parent?: Dot | undefined
  readonly children: Map<string, Space>
  /** What runs when it is closed, which only a namespace ever is. */
  readonly closing: Set<() => void>
  /** Takes on the ancestors' composers that are inherited on demand. Tells if there were any. */
  inheritMore?(): boolean
}

/** Gives the family of an instance. Pass `kept` to put one back after a reset. */
export const familyOf = (dot: Dot, kept?: Family): Family =>
  instanceState(dot, "family", () => kept ?? { children: new Map(), closing: new Set() })
