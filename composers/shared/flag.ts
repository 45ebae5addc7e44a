import { invalid } from "./errors.js"

/** Refuses what is neither `true`, `false` nor left out. */
export function checkFlag(name: string, value: unknown): asserts value is boolean | undefined {
  if (value !== undefined && typeof value !== "boolean") {
    throw invalid(`${name} must be true or false, not ${typeof value}`)
  }
}
