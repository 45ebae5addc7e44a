import { dotError } from "../../util/errors.js"
import { fitsBytes } from "../../util/fits-bytes.js"
import { fitsJson } from "../../util/json-walk.js"
import { readRich, writeRich, type ErrorDetails } from "../../util/rich-values.js"

/** A value as text: plain JSON, or devalue's JSON if it is `rich`. */
export interface Encoded {
  text: string
  rich: boolean
}

const DEEPEST_PLAIN = 64

// Whatever else an error holds is not a peer's to see, or to set.
const onlyCode: ErrorDetails = ({ code }) => (code === undefined ? {} : { code })

/** Writes a value as plain JSON if that keeps it, which is much the faster way. */
export const encodeValue = (value: unknown, maxBytes: number): Encoded =>
  fitsJson(value, maxBytes, DEEPEST_PLAIN)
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
  dotError(
    "DOT_LIMIT",
    `A frame is over ${maxBytes} bytes, the limit of the link's maxBytes or its server`,
  )
