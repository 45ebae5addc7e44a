import { invalid } from "../../util/errors.js"

/** Refuses what is not a name. */
export function checkName(what: string, name: unknown): asserts name is string {
  if (typeof name !== "string" || !name) throw invalid(`${what} must be a string that is not empty`)
}
