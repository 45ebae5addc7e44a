import { dotError, messageOf } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import { badFrame, encodeValue, isStrings } from "../bridge/internal.js"
import { DEEPEST, type Entry } from "./tree.js"

/**
 * Ranks the data that a peer found in its store. The higher wins, field by field: the time of the
 * last write that it is known to hold, whether it holds anything, how early it began, and an id.
 */
export type Rank = readonly [clock: number, content: number, seniority: number, id: string]

/** What peers tell each other: some writes, or with a `rank` their whole state. */
export interface Update {
  entries: readonly Entry[]
  rank?: Rank
  /** Asks for everyone's whole state. */
  hello?: boolean
  /** Replies to a hello. */
  answer?: boolean
  /** The sender accepts no writes, so its state is the only one. */
  source?: boolean
}

/** As much of an update as fits one frame. */
export interface Part extends Update {
  from: string
  part: number
  parts: number
}

// For the frame around the entries.
const HEADROOM = 300

/** Whether the first rank wins over the second. */
export function outranks(first: Rank, second: Rank): boolean {
  const index = first.findIndex((field, at) => field !== second[at])
  return index >= 0 && first[index]! > second[index]!
}

/** Cuts an update into parts that each fit a frame. An entry that cannot be sent is reported. */
export function split(
  update: Update,
  from: string,
  maxBytes: number,
  refuse: (entry: Entry, reason: string) => void,
): Part[] {
  const groups: Entry[][] = [[]]
  let used = 0

  for (const entry of update.entries) {
    try {
      // At worst a character takes three bytes, and a rich neighbour lengthens plain values.
      const size = encodeValue(entry, maxBytes).text.length * 6
      if (used && used + size > maxBytes - HEADROOM) {
        groups.push([])
        used = 0
      }
      groups.at(-1)!.push(entry)
      used += size
    } catch (error) {
      refuse(entry, messageOf(error))
    }
  }
  const parts = groups.length
  return groups.map((entries, part) => {
    const hello = update.hello && part + 1 === parts
    return { ...update, entries, hello, from, part, parts }
  })
}

const isTime = (value: unknown): boolean => Number.isSafeInteger(value) && (value as number) >= 0

const isEntry = (value: unknown): boolean =>
  Array.isArray(value) &&
  isStrings(value[0]) &&
  value[0].length <= DEEPEST &&
  isTime(value[1]) &&
  typeof value[2] === "string"

const isRank = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 4 &&
  value.slice(0, 3).every(Number.isSafeInteger) &&
  typeof value[3] === "string"

const isPart = (value: unknown): value is Part =>
  isPlain(value) &&
  typeof value.from === "string" &&
  isTime(value.part) &&
  isTime(value.parts) &&
  Array.isArray(value.entries) &&
  Array.from(value.entries).every(isEntry) &&
  (value.rank === undefined || isRank(value.rank))

/** Checks a part from a peer. */
export function readPart(part: unknown): Part {
  if (!isPart(part)) throw badFrame("it is not an update of a synced path")
  return part
}

/** Makes the function that takes parts from peers, and gives an update once it is whole. */
export function createAssembler(limit: number): (part: Part) => Update | undefined {
  const unfinished = new Map<string, Part[]>()
  let held = 0
  const weigh = ({ entries }: Part): number => entries.length + 1

  return (part) => {
    const earlier = unfinished.get(part.from) ?? []
    const isNext = part.part === earlier.length
    const isLast = part.part + 1 >= part.parts

    if (!isNext || isLast) {
      unfinished.delete(part.from)
      for (const each of earlier) held -= weigh(each)
    }
    // Its start went by before this side joined, and the answer to our hello holds all of it.
    if (!isNext && part.part) return undefined

    const parts = isNext ? earlier : []
    parts.push(part)
    if (isLast) return { ...part, entries: parts.flatMap(({ entries }) => entries) }

    unfinished.set(part.from, parts)
    held += weigh(part)
    if (held <= limit) return undefined
    unfinished.clear()
    held = 0
    throw dotError("DOT_LIMIT", `A peer's state has more keys than sync's limit of ${limit}`)
  }
}
