// Each key has a place, by the hash of its path, and a range is all places that start with the same
// hexadecimal digits. Peers compare the sums of ranges, and narrow down those that differ.
import { addEntries, OBJECT, type Entry, type Keys, type Node } from "../../state/store/internal.js"
import { hashText, hashValue } from "../../util/hash.js"

/** How many ranges one range is cut into. */
export const BRANCHES = 16

/** The digits of a place. */
export const DIGITS = 6

// Sums stay small enough to need no memory of their own.
const MODULUS = 2 ** 30

/** Some ranges, each given by its first `digits` digits. */
export interface Ranges {
  digits: number
  starts: readonly number[]
}

/** The one range that holds every key. */
export const EVERYTHING: Ranges = { digits: 0, starts: [0] }

const placeBelow = (place: number, key: string): number => hashText(key, place)

const startOf = (place: number, digits: number): number =>
  (place % BRANCHES ** DIGITS) >>> (4 * (DIGITS - digits))

function hashOf(node: Node, place: number): number {
  const { stamp, cleared, value } = node
  node.hash ||=
    hashText(`${stamp.join()} ${value === OBJECT ? cleared.join() : hashValue(value)}`, place) %
    MODULUS
  return node.hash
}

// Only what shows in the value counts, since peers forget deletions at different times.
function visitShown(node: Node, place: number, visit: (node: Node, place: number) => void): void {
  if (node.value !== undefined) visit(node, place)
  if (node.value !== OBJECT) return
  for (const [key, child] of node.children ?? []) visitShown(child, placeBelow(place, key), visit)
}

/** Gives the ranges that these are cut into, in order. */
export const cut = ({ digits, starts }: Ranges): Ranges => ({
  digits: digits + 1,
  starts: starts.flatMap((start) =>
    Array.from({ length: BRANCHES }, (_, digit) => start * BRANCHES + digit),
  ),
})

/** Gives the sum of each range, and how many keys it has. */
export function sumUp(root: Node, ranges: Ranges): { sums: number[]; counts: number[] } {
  const indexes = new Map(ranges.starts.map((start, index) => [start, index]))
  const sums = ranges.starts.map(() => 0)
  const counts = [...sums]
  visitShown(root, 0, (node, place) => {
    const index = indexes.get(startOf(place, ranges.digits))
    if (index === undefined) return
    sums[index] = (sums[index]! + hashOf(node, place)) % MODULUS
    counts[index]!++
  })
  return { sums, counts }
}

/** Makes the test for whether a key lies in one of the ranges. */
export function coveredBy({ digits, starts }: Ranges): (keys: Keys) => boolean {
  const wanted = new Set(starts)
  return (keys) => wanted.has(startOf(keys.reduce(placeBelow, 0), digits))
}

/** Lists all that is known of the keys in the ranges, deletions too, parents first. */
export function listRanges(root: Node, { digits, starts }: Ranges): Entry[] {
  const wanted = new Set(starts)
  const entries: Entry[] = []
  const keys: string[] = []
  const visit = (node: Node, place: number): void => {
    if (wanted.has(startOf(place, digits))) addEntries(node, [...keys], entries)
    for (const [key, child] of node.children ?? []) {
      keys.push(key)
      visit(child, placeBelow(place, key))
      keys.pop()
    }
  }
  visit(root, 0)
  return entries
}
