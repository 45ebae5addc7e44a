import type { Prop } from "./seams.js"

/** Whether a value is a string. */
export const isString = (value: unknown): value is string => typeof value === "string"

/**
 * Reads `(event, ...props, arg)` and hands the parts to `use`. A callback, not a returned tuple,
 * because this runs on every emit.
 */
export const readArguments = <Result>(
  values: readonly unknown[],
  use: (event: string | undefined, prop: Prop, arg: unknown) => Result,
  event?: string,
): Result => {
  let arg: unknown
  let prop: Prop = []
  let remaining = values.length

  for (const value of values) {
    remaining--
    if (isString(value)) {
      if (event !== undefined) prop.push(value)
      else event = value.includes(".") ? (prop = value.split(".")).shift() : value
    } else if (
      Array.isArray(value)
        ? remaining || value.every(isString)
        : remaining && typeof value === "number"
    ) {
      prop = prop.concat(value as Prop).map(String)
      event ??= prop.shift()
    } else if (!remaining || value != null) {
      arg =
        "arg" in Object(value) && String(Object.keys(value!)) === "arg"
          ? (value as { arg: unknown }).arg
          : value
    }
  }

  return use(event, prop, arg)
}
