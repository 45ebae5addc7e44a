import { invalid } from "./errors.js"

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
