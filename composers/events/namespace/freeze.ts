import type { Dot } from "../../../kernel/index.js"
import { finished, own, ranks, readKeys, wrapOnDemand } from "../../compose/index.js"
import { createKeyTree, fileUnder, itemsAlong } from "../../util/key-tree.js"
import { keysOf } from "../../util/paths.js"

type Method = (caller: Dot, ...path: unknown[]) => unknown

/** Makes `freeze` and `unfreeze` for an instance. */
export function createFreezer(dot: Dot): Record<"freeze" | "unfreeze", Method> {
  const tree = createKeyTree<{ thaw?: () => void }>()

  const hold = wrapOnDemand(
    dot,
    "emit",
    ranks.emit.freeze,
    (next) =>
      (event, prop, ...rest) =>
        itemsAlong(tree, keysOf(event, prop)).length ? finished : next(event, prop, ...rest),
  )

  return {
    freeze(caller, ...path) {
      const entry: { thaw?: () => void } = {}
      const unfile = fileUnder(tree, readKeys("freeze", path), entry)
      const release = hold()
      return (entry.thaw = own(caller, () => {
        unfile()
        release()
      }))
    },

    unfreeze(_caller, ...path) {
      let start: typeof tree | undefined = tree
      for (const key of readKeys("unfreeze", path)) start = start?.children.get(key)
      const nodes = start ? [start] : []
      for (const { items, children } of nodes) {
        for (const child of children.values()) nodes.push(child)
        for (const { thaw } of items) thaw!()
      }
    },
  }
}
