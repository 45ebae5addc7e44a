import { checkCount, checkFlag, checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import type { Quorum } from "./types.js"

/** Checks the control `quorum`, and gives it as an object. */
export function readQuorum(value: unknown): Quorum {
  if (typeof value === "number" && value > 0 && value < 1) {
    throw invalid(`A quorum is a whole number; for a share, write { share: ${value} }`)
  }
  const given = typeof value === "object" ? value : { count: value }
  checkOptions("quorum", given, ["count", "share", "settled"])
  const { count, share, settled } = given as Record<string, unknown>
  checkFlag("A quorum's settled", settled)

  if (share === undefined) {
    checkCount("A quorum", count)
    return { count, settled }
  }
  if (count !== undefined) throw invalid("A quorum takes either count or share, not both")
  if (typeof share !== "number" || !(share > 0 && share <= 1)) {
    throw invalid("A quorum's share must be above 0 and at most 1")
  }
  return { share, settled }
}

// 0.07 * 100 is a hair over 7, which must not round up to 8.
const ROUNDING = 1 - 2 * Number.EPSILON

/** Gives the number of listeners that a quorum needs, out of `total`. */
export const neededOf = ({ count, share }: Quorum, total: number): number =>
  count ?? Math.ceil(share * total * ROUNDING)
