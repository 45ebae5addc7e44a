import { setAt, valueAt } from "../path/internal.js"
import { operations, type Applied } from "../store/internal.js"

/** A write, as a function of the persisted value, which it can be applied to again. */
export type Step = (value: unknown) => unknown

function stepOf(keys: readonly string[], write: Applied): Step | undefined {
  const { op, path, input, previous } = write
  if (!path.every((key, depth) => depth >= keys.length || key === keys[depth])) return undefined

  // Kept even if it changed nothing here: what is stored may differ from what is in memory.
  if (path.length > keys.length) {
    const below = write.keys.slice(keys.length)
    return (value) => operations[op](value, below, input)
  }

  // A write above may be about other keys altogether.
  const rest = keys.slice(path.length)
  if (rest.length && Object.is(valueAt(previous, rest), valueAt(write.value, rest)))
    return undefined
  if (op === "delete") return () => undefined
  return (value) => {
    const whole = setAt(previous, rest, () => value)
    return valueAt(operations[op](whole, [], input), rest)
  }
}

/** Gives those of the writes that concern the path `keys`. */
export const stepsOf = (keys: readonly string[], writes: readonly Applied[]): Step[] =>
  writes.flatMap((write) => stepOf(keys, write) ?? [])
