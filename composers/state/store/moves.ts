import type { Write } from "./matches.js"

/** The indexes from the first number up to, and without, the second. */
export type Range = readonly [from: number, to: number]

/**
 * Gives, for each write that deletes from an array, the items that it moves. Those that the next
 * such writes move again are left out, so that emptying an array does not visit them over and over.
 */
export function findMoves(writes: readonly Write[]): Map<Write, Range[]> | undefined {
  const deletions = writes.filter(({ op, changedNothing }) => op === "delete" && !changedNothing)
  if (!deletions.length) return undefined
  const moves = new Map<Write, Range[]>()
  const movedLater = new Map<string, Range>()

  for (const write of deletions.reverse()) {
    const from = Number(write.path.at(-1))
    const to = write.lengths?.[write.path.length - 1]
    if (to === undefined) continue
    const array = JSON.stringify(write.path.slice(0, -1))
    const later = movedLater.get(array)
    const [start, end] = later && later[0] <= to && later[1] >= from ? later : [to, to]
    moves.set(write, [
      [from, Math.max(from, start)],
      [Math.min(end, to), to],
    ])
    movedLater.set(array, [Math.min(from, start), Math.max(to, end)])
  }
  return moves
}
