import type { Prop } from "./seams.js"

const isString = (value: unknown): value is string => typeof value === "string"

/**
 * Reads `(event, ...props, arg)` and hands the parts to `use`. A callback, not a returned tuple,
 * because this runs on every emit.
 */
export const readArguments = <Result>(
  values: readonly unknown[],
  use: (event: string | undefined, prop: Prop, arg: unknown) => Result,
  event?: string,
): Result => {
  let prop: Prop = []
  let arg: unknown

  for (let index = 0; index < values.length;) {
    const value = values[index++]
    const hasNext = index < values.length

    if (isString(value)) {
      if (event !== undefined) prop.push(value)
      else if (value.includes(".")) [event, ...prop] = value.split(".")
      else event = value
    } else if (
      Array.isArray(value) ? hasNext || value.every(isString) : hasNext && typeof value === "number"
    ) {
      prop.push(...[value].flat().map(String))
      event ??= prop.shift()
    } else if (!hasNext || value != null) {
      const wrapped = typeof value === "object" && value && "arg" in value
      arg = wrapped && String(Object.keys(value)) === "arg" ? value.arg : value
    }
  }

  return use(event, prop, arg)
}
