import { isString, readArguments } from "./arguments.js"
import type { Callback, Subscription } from "./seams.js"
import type { Dot } from "./types.js"

const readPath = (values: readonly unknown[]): string[] =>
  readArguments(values, (event, prop) => (event === undefined ? prop : [event, ...prop]))

/** Reads `(...path, fn, options?)` into the record that the `subscribe` seam takes. */
export const readSubscription = (
  dot: Dot,
  values: readonly unknown[],
  kind: Subscription["kind"],
): Subscription => {
  const index = values.findIndex((value) => typeof value === "function")
  if (index < 0) throw TypeError("No listener")

  return {
    fn: values[index] as Callback,
    run: values[index] as Callback,
    dot,
    options: values[index + 1] as Subscription["options"],
    // Only a path of two parts or more has a later string.
    dotted:
      index > 1 &&
      readPath(
        values.slice(0, index + 1).map((value) => (isString(value) ? value.split(".") : value)),
      ),
    kind,
    path: readPath(values.slice(0, index + 1)),
  }
}
