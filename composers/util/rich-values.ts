import { defaultParseOperations, stringify, unflatten } from "devalue"
import { isError } from "./errors.js"

/** The properties of an error, or of what was stored of one. */
export type ErrorFields = Record<string, unknown>

/** Chooses what an error keeps besides its name and message, both when written and when read. */
export type ErrorDetails = (error: ErrorFields) => ErrorFields

/** Writes a value as devalue's JSON, which keeps Dates, Maps, Sets and BigInts, with errors added. */
export const writeRich = (value: unknown, detailsOf: ErrorDetails): string =>
  stringify(value, {
    Error: (error: unknown) =>
      isError(error) && {
        name: error.name,
        message: error.message,
        ...detailsOf(error as Error & ErrorFields),
      },
  })

function reviveError(fields: ErrorFields, detailsOf: ErrorDetails): Error {
  const { name, message } = fields
  const details = detailsOf(fields)
  // As on any error, `name`, `message` and `cause` are not among the keys.
  const error = new Error(String(message), "cause" in details ? { cause: details.cause } : {})
  Object.defineProperty(error, "name", { writable: true, configurable: true })
  return Object.assign(error, details, { name: String(name), message: error.message })
}

/** Revives a value from the parsed JSON of `writeRich`. `maxBytes` is the limit on that text. */
export function readRich(flat: unknown, detailsOf: ErrorDetails, maxBytes: number): unknown {
  let room = maxBytes
  // A few bytes can claim a length that would stall whoever loops over the array.
  const createSparseArray = (length: number): unknown[] => {
    room -= length
    if (room < 0) throw new Error("a sparse array is too long")
    return defaultParseOperations.createSparseArray(length) as unknown[]
  }
  const revivers = { Error: (fields: ErrorFields) => reviveError(fields, detailsOf) }
  return unflatten(flat as number, revivers, { operations: { createSparseArray } })
}
