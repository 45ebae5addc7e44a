import type { Dot, Seams } from "../../kernel/index.js"
import { wrap, type Wrapper } from "./wrap.js"

/**
 * Prepares a wrapper that is in its seam only while someone holds it, so that an unused composer
 * slows no emit. Calling the result takes a hold and returns the function that lets go.
 */
export function wrapOnDemand<Name extends keyof Seams>(
  dot: Dot,
  seam: Name,
  rank: number,
  wrapper: Wrapper<Name>,
): () => () => void {
  const holds = new Set<object>()
  let unwrap: () => void

  return () => {
    const hold = {}
    if (!holds.size) unwrap = wrap(dot, seam, rank, wrapper)
    holds.add(hold)
    return () => {
      if (holds.delete(hold) && !holds.size) unwrap()
    }
  }
}
