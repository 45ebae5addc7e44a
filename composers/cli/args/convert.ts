import type { Verdict } from "../../util/standard-schema.js"
import type { Argument } from "./types.js"

// `Number` alone would also take "", " ", "0x10" and "Infinity".
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/
const TRUE = ["true", "yes", "on", "1"]
const FALSE = ["false", "no", "off", "0", ""]
const LONGEST_QUOTE = 60

/** Whether a text is a decimal number. */
export const isDecimal = (text: string): boolean => DECIMAL.test(text)

/** Shows a value in a message, briefly. */
export function quote(value: unknown): string {
  if (typeof value === "string") {
    return `"${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`
  }
  if (Object(value) !== value) return String(value)
  return Array.isArray(value) ? "a list" : "an object"
}

/** Converts one value to an argument's type, unless that is a schema, and checks its choices. */
export function convert({ type, choices }: Argument, given: unknown): Verdict {
  const refuse = (expected: string): Verdict => ({
    issues: [{ path: [], field: "", message: `must be ${expected}, not ${quote(given)}` }],
  })
  let value = given

  if (type === "number") {
    if (typeof given === "string" && isDecimal(given)) {
      value = Number(given)
      if (!Number.isSafeInteger(value) && /^[+-]?\d+$/.test(given)) {
        return refuse(`a number within ±${Number.MAX_SAFE_INTEGER}`)
      }
      if (!Number.isFinite(value)) return refuse("a finite number")
    }
    if (typeof value !== "number" || Number.isNaN(value)) return refuse("a number")
  } else if (type === "boolean") {
    if (typeof given === "string") {
      const word = given.toLowerCase()
      if (TRUE.includes(word) || FALSE.includes(word)) value = TRUE.includes(word)
    }
    if (typeof value !== "boolean") return refuse("true or false")
  } else if (type === "string" && typeof value !== "string") return refuse("a string")

  return !choices || choices.includes(value as string)
    ? { value }
    : refuse(`one of ${choices.map(quote).join(", ")}`)
}
