import { isName, isString, toKey } from "./arguments.js"
import { withCode } from "./errors.js"
import type { Callback, Subscription } from "./seams.js"
import type { Dot } from "./types.js"

/**
 * Reads arguments that are all path. The event is split at its dots, and with `splitAll` so are the
 * later strings. A missing event is refused, since the path would widen; a missing prop is skipped.
 * Plain names come back in the array that was given.
 */
export const readPath = (values: readonly unknown[], splitAll?: boolean): string[] =>
  values.every(isName)
    ? (values as string[])
    : values
        .flatMap((value, index) => {
          if (isString(value) && (splitAll || !index)) return value.split(".")
          return index ? (value ?? []) : value
        })
        .map(toKey)

/** Reads `(...path, fn, options?)` into the record that the `subscribe` seam takes. */
export const readSubscription = (
  dot: Dot,
  values: readonly unknown[],
  kind: Subscription["kind"],
): Subscription => {
  const index = values.findIndex((value) => typeof value === "function")
  if (index < 0) throw withCode(TypeError("No listener was given"))

  const path = readPath(values.slice(0, index))
  const dotted = index > 1 ? readPath(values.slice(0, index), true) : path

  return {
    fn: values[index] as Callback,
    run: values[index] as Callback,
    dot,
    options: values[index + 1] as Subscription["options"],
    dotted: dotted.length > path.length && dotted,
    kind,
    path,
  }
}
