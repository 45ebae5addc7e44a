import type { Dot } from "../../../kernel/index.js"
import { finished, ranks, readRecord, wrapPaths } from "../../compose/index.js"
import { keysOf } from "../../util/paths.js"

type Method = (caller: Dot, ...path: unknown[]) => unknown

/** Makes `freeze` and `unfreeze` for an instance. */
export function createFreezer(dot: Dot): Record<"freeze" | "unfreeze", Method> {
  const freezes = wrapPaths<() => void>(dot, {
    [ranks.emit.freeze]: () => finished,
    // An emit that was under way when its path froze goes on, unless it has only now come to lead
    // there: by a moderator, or by the spelling of a listener that a lazy plugin has just added.
    [ranks.emit.moderate + 1](found, next, ...values): unknown {
      const [event, prop, , , signal] = values
      const isRespelt = found.length > freezes.along([keysOf(event, prop)]).length
      return isRespelt || readRecord(signal).redirected ? finished : next(...values)
    },
  })

  return {
    freeze(caller, ...path) {
      const thaw: () => void = freezes.add(caller, path, () => thaw())
      return thaw
    },
    unfreeze: (_caller, ...path) => freezes.below(path).forEach((thaw) => thaw()),
  }
}
