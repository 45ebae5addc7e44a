import { invalid } from "./errors.js"

const show = (value: unknown): string => (typeof value === "number" ? String(value) : typeof value)

/** Refuses what is not a time in milliseconds. `Infinity` means no limit. */
export function checkDuration(name: string, value: unknown): asserts value is number {
  if (typeof value !== "number" || !(value >= 0)) {
    throw invalid(`${name} must be 0 or more milliseconds, not ${show(value)}`)
  }
}

/** Refuses what is not a count of at least 1. `Infinity` means no limit. */
export function checkCount(name: string, value: unknown): asserts value is number {
  if (typeof value !== "number" || value < 1 || Math.floor(value) !== value) {
    throw invalid(`${name} must be a whole number of 1 or more, not ${show(value)}`)
  }
}

/** Refuses what is neither `true`, `false` nor left out. */
export function checkFlag(name: string, value: unknown): asserts value is boolean | undefined {
  if (value !== undefined && typeof value !== "boolean") {
    throw invalid(`${name} must be true or false, not ${typeof value}`)
  }
}

/** Refuses what is not a function. */
export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== "function") throw invalid(`${name} must be a function, not ${show(value)}`)
}

/** Refuses an options object that has a key beyond `known`, so that no typo passes silently. */
export function checkOptions(
  name: string,
  options: unknown,
  known: readonly string[],
  advice = "",
): void {
  if (typeof options !== "object" || !options) throw invalid(`${name} takes an options object`)
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) {
      throw invalid(
        `${name} has no option "${key}"; it takes ${known.join(", ") || "none"}${advice}`,
        "DOT_UNKNOWN_OPTION",
      )
    }
  }
}

/** Refuses what is neither an `AbortSignal`, of any realm, nor left out. */
export function checkSignal(
  name: string,
  value: unknown,
): asserts value is AbortSignal | undefined {
  if (value !== undefined && typeof (value as AbortSignal | null)?.aborted !== "boolean") {
    throw invalid(`${name} must be an AbortSignal, such as a controller's signal`)
  }
}

/** Refuses what is not the name of an event. No emit would ever match a path given in its place. */
export function checkEvent(method: string, event: unknown): asserts event is string {
  if (typeof event !== "string" || !event) throw invalid(`${method} takes the name of an event`)
  if (event.includes(".")) {
    throw invalid(
      `${method} takes an event, not the path "${event}": ` +
        `${method} "${event.split(".")[0]}", which covers all below it`,
    )
  }
}
