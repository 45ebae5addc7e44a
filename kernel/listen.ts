import { readArguments } from "./arguments.js"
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
  const end = values.findIndex((value) => typeof value === "function") + 1
  const fn = values[end - 1] as Callback
  const written = values.slice(0, end)
  if (!end) throw TypeError("No listener")

  return {
    path: readPath(written),
    // Only a path of two parts or more has a later string.
    dotted:
      end > 2 &&
      readPath(written.map((value) => (value as Partial<string> | null)?.split?.(".") ?? value)),
    kind,
    fn,
    run: fn,
    dot,
    options: values[end] as Subscription["options"],
  }
}
