import { dotError } from "../../util/errors.js"
import { fitsBytes } from "../../util/fits-bytes.js"
import { isPlain } from "../../util/objects.js"
import { readRich, writeRich, type ErrorDetails } from "../../util/rich-values.js"

/** A value as text: plain JSON, or devalue's JSON if it is `rich`. */
export interface Encoded {
  text: string
  rich: boolean
}

const DEEPEST_PLAIN = 64

// Gives what is left of `room` after the value, or less than 0 if JSON would not keep it. The
// room ends the walk early where shared references would make JSON grow without bound.
function fitPlain(value: unknown, room: number, depth: number): number {
  if (typeof value === "string") return room - value.length - 1
  if (typeof value === "number") {
    return Number.isFinite(value) && !Object.is(value, -0) ? room - 1 : -1
  }
  if (typeof value === "boolean" || value === null) return room - 1
  if (depth === DEEPEST_PLAIN) return -1

  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && room >= 0; index++) {
      room = fitPlain(value[index], room, depth + 1)
    }
  } else if (isPlain(value)) {
    for (const key in value) {
      const item = value[key]
      if (item !== undefined) room = fitPlain(item, room - key.length, depth + 1)
      if (room < 0) break
    }
  } else return -1
  return room - 1
}

// Whatever else an error holds is not a peer's to see, or to set.
const onlyCode: ErrorDetails = ({ code }) => (code === undefined ? {} : { code })

/** Writes a value as plain JSON if that keeps it, which is much the faster way. */
export const encodeValue = (value: unknown, maxBytes: number): Encoded =>
  fitPlain(value, maxBytes, 0) >= 0
    ? { text: JSON.stringify(value), rich: false }
    : { text: writeRich(value, onlyCode), rich: true }

/** Revives a rich value from its parsed JSON. */
export const reviveValue = (flat: unknown, maxBytes: number): unknown =>
  readRich(flat, onlyCode, maxBytes)

/** Refuses a text of over `maxBytes` in UTF-8. */
export function checkSize(text: string, maxBytes: number): string {
  if (fitsBytes(text, maxBytes)) return text
  throw tooLarge(maxBytes)
}

/** Makes the error for a frame past the limit. */
export const tooLarge = (maxBytes: number): Error =>
  dotError("DOT_LIMIT", `A frame is over the link's maxBytes of ${maxBytes}`)
