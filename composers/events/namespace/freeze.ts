import type { Dot } from "../../../kernel/index.js"
import { finished, ranks, readRecord, wrapPaths } from "../../compose/index.js"

type Method = (caller: Dot, ...path: unknown[]) => unknown

/** Makes `freeze` and `unfreeze` for an instance. */
export function createFreezer(dot: Dot): Record<"freeze" | "unfreeze", Method> {
  const freezes = wrapPaths<() => void>(dot, {
    [ranks.emit.freeze]: () => finished,
    // An emit that was under way when its path froze goes on, unless it has only now been sent there.
    [ranks.emit.moderate + 1]: (_freezes, next, ...values) =>
      readRecord(values[4]).redirected ? finished : next(...values),
  })

  return {
    freeze(caller, ...path) {
      const thaw: () => void = freezes.add(caller, path, () => thaw())
      return thaw
    },
    unfreeze: (_caller, ...path) => freezes.below(path).forEach((thaw) => thaw()),
  }
}
