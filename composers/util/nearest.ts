// Longer words are nobody's typo, and comparing them costs the product of their lengths.
const LONGEST_WORD = 100

// Edits needed, where swapping two neighbours counts as one.
function distance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)]
  for (let row = 1; row <= from.length; row++) {
    const above = rows[row - 1]!
    const current = [row]
    rows[row] = current
    for (let column = 1; column <= to.length; column++) {
      const swapped =
        row > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1]
      current[column] = Math.min(
        above[column]! + 1,
        current[column - 1]! + 1,
        above[column - 1]! + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? rows[row - 2]![column - 2]! + 1 : Infinity,
      )
    }
  }
  return rows[from.length]![to.length]!
}

/** Gives the candidate that `word` is most likely a typo of, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined
  let best: string | undefined
  let shortest = Math.min(word.length, Math.max(2, Math.floor(word.length / 3)) + 1)

  for (const candidate of candidates) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase())
    if (edits < shortest) [best, shortest] = [candidate, edits]
  }
  return best
}
