import type { Dot } from "../../../kernel/index.js"
import { listSubscriptions, ranks, wrap } from "../../compose/index.js"
import type { NamespaceOptions, NamespaceStats } from "./types.js"

/** Counts the emits of a namespace for as long as its owner lasts. Returns their reader. */
export function countEmits(dot: Dot, options: Required<NamespaceOptions>): () => NamespaceStats {
  const counters = new Map<string, { count: number }>()
  let emits = 0
  let unlisted = 0

  wrap(dot, "emit", ranks.emit.stats, (next) => (event, prop, arg, meta, signal) => {
    const counter = counters.get(event ?? "")
    emits++
    if (counter) counter.count++
    else if (counters.size < options.limit) counters.set(event ?? "", { count: 1 })
    else unlisted++
    return next(event, prop, arg, meta, signal)
  })

  return () => ({
    listeners: listSubscriptions(dot).length,
    emits,
    events: Object.fromEntries([...counters].map(([event, { count }]) => [event, count])),
    unlisted,
  })
}
