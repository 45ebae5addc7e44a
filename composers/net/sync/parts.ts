import { DEEPEST, isOrigin, isTime, type Entry, type Origin } from "../../state/store/internal.js"
import { dotError, messageOf } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import { badFrame, encodeValue, isStrings } from "../bridge/internal.js"
import { BRANCHES, DIGITS, type Ranges } from "./digest.js"

/** The version of what peers tell each other. The messages of version 1 name none. */
export const PROTOCOL = 2

/**
 * What peers tell each other. A `digest` that differs is answered by `sums`, and those by `narrow`,
 * which asks for finer sums, or by the `state` of the ranges that differ. `writes` come unasked.
 */
export interface Message {
  kind: "writes" | "digest" | "sums" | "narrow" | "state"
  entries: readonly Entry[]
  /** The replica that it answers. */
  to?: string | undefined
  origin?: Origin | undefined
  /** The sum of all keys. A peer that only follows gives none. */
  digest?: number | undefined
  ranges?: Ranges
  /** The sums of the ranges that `ranges` are cut into. */
  sums?: readonly number[]
  /** Asks for everyone's digest. */
  hello?: boolean | undefined
  /** The sender accepts no writes, so its state is the only one. */
  source?: boolean | undefined
  /** Why the writes that these undo were refused. */
  refused?: string | undefined
}

/** As much of a message as fits one frame. Only the first has more of it than `entries`. */
export interface Part extends Partial<Message> {
  entries: readonly Entry[]
  protocol?: number
  from: string
  /** Counts the sender's frames, so that a lost one is noticed. */
  frame?: number
  part: number
  parts: number
}

// For the frame around the entries.
const HEADROOM = 300

/** Cuts entries into lots that each fit a frame. One that cannot be sent is reported. */
export function split(
  { entries, ...head }: Message,
  maxBytes: number,
  refuse: (entry: Entry, reason: string) => void,
): Entry[][] {
  const groups: Entry[][] = [[]]
  // At worst a character takes three bytes, and a rich neighbour lengthens plain values.
  const sizeOf = (value: unknown): number => encodeValue(value, maxBytes).text.length * 6
  let used = entries.length && sizeOf(head)

  for (const entry of entries) {
    try {
      const size = sizeOf(entry)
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
  return groups
}

const isListOf = (value: unknown, test: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && Array.from(value).every(test)

const isEntry = (value: unknown): boolean =>
  Array.isArray(value) &&
  isStrings(value[0]) &&
  value[0].length <= DEEPEST &&
  isTime(value[1]) &&
  typeof value[2] === "string"

const isRanges = (value: unknown, mostDigits: number): value is Ranges =>
  isPlain(value) &&
  isTime(value.digits) &&
  value.digits <= mostDigits &&
  isListOf(value.starts, isTime) &&
  value.starts.length <= BRANCHES ** value.digits

function isMessage({ kind, origin, digest, ranges, sums, refused }: Partial<Message>): boolean {
  if (kind === "writes") return refused === undefined || typeof refused === "string"
  if (kind === "digest") return digest === undefined || (isTime(digest) && isOrigin(origin))
  if (kind === "state") return isTime(digest) && isOrigin(origin) && isRanges(ranges, DIGITS)
  if (!isRanges(ranges, DIGITS - 1)) return false
  if (kind === "narrow") return true
  return (
    kind === "sums" && isListOf(sums, isTime) && sums.length === ranges.starts.length * BRANCHES
  )
}

const isPart = (value: unknown): value is Part =>
  isPlain(value) &&
  typeof value.from === "string" &&
  (value.protocol === undefined || isTime(value.protocol)) &&
  ((value.protocol ?? 1) > PROTOCOL ||
    (isTime(value.part) && isTime(value.parts) && isListOf(value.entries, isEntry))) &&
  (value.protocol !== PROTOCOL || (isTime(value.frame) && (!!value.part || isMessage(value))))

/** Checks a part from a peer. Of another version's, only what all versions share is checked. */
export function readPart(part: unknown): Part {
  if (!isPart(part)) throw badFrame("it is not an update of a synced path")
  return part
}

/** Makes the function that takes parts from peers, and gives a message once it is whole. */
export function createAssembler(limit: number): (part: Part) => Message | undefined {
  const unfinished = new Map<string, Part[]>()
  let held = 0
  const weigh = ({ entries }: Part): number => entries.length + 1

  return (part) => {
    const earlier = unfinished.get(part.from) ?? []
    // By the count of frames too: the rest of a later message must not complete an earlier one.
    const isNext =
      part.part === earlier.length && (!part.part || part.frame === earlier.at(-1)!.frame! + 1)
    const isLast = part.part + 1 >= part.parts

    if (!isNext || isLast) {
      unfinished.delete(part.from)
      for (const each of earlier) held -= weigh(each)
    }
    // A part is missing, so none of it counts. Comparing digests brings it again.
    if (!isNext && part.part) return undefined

    const parts = isNext ? earlier : []
    parts.push(part)
    if (isLast) return { ...parts[0], entries: parts.flatMap(({ entries }) => entries) } as Message

    unfinished.set(part.from, parts)
    held += weigh(part)
    if (held <= limit) return undefined
    unfinished.clear()
    held = 0
    throw dotError("DOT_LIMIT", `A peer's state has more keys than sync's limit of ${limit}`)
  }
}
