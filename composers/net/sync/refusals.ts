import {
  findNode,
  isLater,
  listEntries,
  NEVER,
  OBJECT,
  type Entry,
  type Node,
  type Stamp,
} from "../../state/store/internal.js"
import { isPlain } from "../../util/objects.js"

/** Ends the writer of an entry that undoes a refused one. */
export const UNDO = "!"

/** Some entries that were not accepted, and why. */
export interface Refusal {
  entries: readonly Entry[]
  error: unknown
}

/** Sorts entries into the writes that made them, earliest first. */
export function groupWrites(entries: readonly Entry[]): Entry[][] {
  const writes = new Map<string, Entry[]>()
  for (const entry of [...entries].sort((first, second) => first[1] - second[1])) {
    const stamp = `${entry[1]} ${entry[2]}`
    if (!writes.has(stamp)) writes.set(stamp, [])
    writes.get(stamp)!.push(entry)
  }
  return [...writes.values()]
}

/**
 * Offers writes that were refused together in ever smaller lots, so that a bad one takes no good one
 * with it. Gives those that are still refused.
 */
export async function sift(
  writes: readonly Entry[][],
  offer: (entries: readonly Entry[]) => Promise<Refusal | undefined>,
): Promise<Refusal[]> {
  const bisect = async (lot: readonly Entry[][]): Promise<Refusal[]> => {
    const refusal = await offer(lot.flat())
    if (!refusal) return []
    if (lot.length === 1) return [refusal]
    const middle = lot.length >> 1
    return [...(await bisect(lot.slice(0, middle))), ...(await bisect(lot.slice(middle)))]
  }

  const refusals = await bisect(writes)
  // One may have lacked only a key that a later write has now brought.
  const isWorthRetrying = refusals.length && refusals.length < writes.length
  if (!isWorthRetrying) return refusals
  return sift(
    refusals.map(({ entries }) => [...entries]),
    offer,
  )
}

/**
 * Gives the entries that bring back what this tree holds, wherever refused ones have been merged.
 * They are dated just after those, and so before whatever their writer did next.
 */
export function undoEntries(root: Node, refused: readonly Entry[]): Entry[] {
  return refused.flatMap(([keys, time, writer, value]): Entry[] => {
    // Two peers that refuse each other's values would go on for ever.
    if (writer.endsWith(UNDO)) return []
    const stamp: Stamp = [time, writer + UNDO]
    const node = findNode(root, keys)
    if (node?.value === undefined) return [[keys, ...stamp]]
    if (node.value !== OBJECT) return [[keys, ...stamp, node.value]]
    if (isPlain(value)) return [[keys, ...stamp, OBJECT]]

    // It has erased all that was below, which must be written anew.
    const below = listEntries({ ...node, cleared: NEVER }, keys).filter(
      (entry) => entry[3] !== undefined && isLater(stamp, [entry[1], entry[2]]),
    )
    return [[keys, ...stamp], ...below.map(([at, , , held]): Entry => [at, ...stamp, held])]
  })
}
