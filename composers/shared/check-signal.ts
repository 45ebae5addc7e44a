import { invalid } from "./errors.js"

/** Refuses what is neither an `AbortSignal`, of any realm, nor left out. */
export function checkSignal(
  name: string,
  value: unknown,
): asserts value is AbortSignal | undefined {
  if (value !== undefined && typeof (value as AbortSignal | null)?.aborted !== "boolean") {
    throw invalid(`${name} must be an AbortSignal, such as a controller's signal`)
  }
}
