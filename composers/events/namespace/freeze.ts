import type { Dot } from "../../../kernel/index.js"
import { finished, ranks, wrapPaths } from "../../compose/index.js"

type Method = (caller: Dot, ...path: unknown[]) => unknown

/** Makes `freeze` and `unfreeze` for an instance. */
export function createFreezer(dot: Dot): Record<"freeze" | "unfreeze", Method> {
  const freezes = wrapPaths<() => void>(dot, { [ranks.emit.freeze]: () => finished })

  return {
    freeze(caller, ...path) {
      const thaw: () => void = freezes.add(caller, path, () => thaw())
      return thaw
    },
    unfreeze: (_caller, ...path) => freezes.below(path).forEach((thaw) => thaw()),
  }
}
