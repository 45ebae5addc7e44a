import { withCode } from "./errors.js"
import type { Prop } from "./seams.js"

/** Whether a value is a string. */
export const isString = (value: unknown): value is string => typeof value === "string"

/** Gives one part of a path as text, or refuses it. */
export const toKey = (value: unknown): string => {
  if (isString(value) || typeof value === "number" || typeof value === "bigint")
    return String(value)
  throw withCode(TypeError(`A path takes no ${typeof value}`))
}

// The last argument is path only if it is all text. Before that, numbers and arrays are path too.
// A symbol that is not the last, or stands for the event, is meant as a key, and refused as one.
const isPath = (value: unknown, isLast: boolean, event: string | undefined): boolean => {
  if (Array.isArray(value)) return !isLast || value.every(isString)
  if (typeof value === "symbol") return !isLast || event === undefined
  return !isLast && (typeof value === "number" || typeof value === "bigint")
}

/** Opens `{ arg }`, which is how to send what would be read as a path. Any other value stays. */
export const unbox = (value: unknown): unknown => {
  if (!value || !("arg" in Object(value))) return value
  const keys = Object.keys(value)
  return keys.length === 1 && keys[0] === "arg" ? (value as { arg: unknown }).arg : value
}

/** Whether a value is a string that needs no splitting. */
export const isName = (value: unknown): value is string => isString(value) && !value.includes(".")

/** Whether what follows an event is the usual: nothing, or strings and then the argument. */
export const isUsual = (rest: unknown[]): rest is Prop =>
  !Array.isArray(rest.at(-1)) && rest.findIndex((value) => !isString(value)) === rest.length - 1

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

  for (let index = 0; index < values.length; index++) {
    const value = values[index]
    const isLast = index === values.length - 1

    if (isString(value)) {
      if (event !== undefined) prop.push(value)
      else if (value.includes(".")) {
        prop = value.split(".")
        event = prop.shift()
      } else event = value
    } else if (isPath(value, isLast, event)) {
      prop = prop.concat(value as Prop).map(toKey)
      event ??= prop.shift()
    } else if (isLast || value != null) {
      arg = unbox(value)
    }
  }

  return use(event, prop, arg)
}
