// What JSON keeps of a value: a test that copies nothing, and a copy that replaces the rest.
import { isPlain } from "./objects.js"

type Keys = readonly (string | number)[]

/** Gives the copy of a value at `keys`. `copyItems` copies an array or object, by the same rule. */
export type Replacer = (value: unknown, keys: Keys, copyItems: (items: object) => object) => unknown

/** Whether JSON has a form for a value that is no container. */
export const isJsonPrimitive = (value: unknown): boolean =>
  typeof value === "string" ||
  typeof value === "boolean" ||
  value === null ||
  Number.isFinite(value)

// Gives what is left of `room` after the value, or less than 0 if JSON would not keep it.
function roomAfter(value: unknown, room: number, depth: number): number {
  if (typeof value === "string") return room - value.length - 1
  if (typeof value !== "object" || !value) {
    return isJsonPrimitive(value) && !Object.is(value, -0) ? room - 1 : -1
  }
  if (!depth) return -1

  if (Array.isArray(value)) {
    for (let index = 0; index < value.length && room >= 0; index++) {
      room = roomAfter(value[index], room, depth - 1)
    }
  } else if (isPlain(value)) {
    for (const key in value) {
      const item = value[key]
      if (item !== undefined) room = roomAfter(item, room - key.length, depth - 1)
      if (room < 0) break
    }
  } else return -1
  return room - 1
}

/**
 * Whether JSON keeps a value's data, `undefined` properties aside, in about `room` characters. The
 * room ends the walk early where shared references would make JSON grow without bound.
 */
export const fitsJson = (value: unknown, room: number, depth: number): boolean =>
  roomAfter(value, room, depth) >= 0

/** Copies a value through `replace`. As in JSON, a property that is `undefined` is left out. */
export function copyJson(root: unknown, replace: Replacer): unknown {
  const keys: (string | number)[] = []
  const copy = (key: string | number, item: unknown): unknown => {
    keys.push(key)
    const copied = replace(item, keys, copyItems)
    keys.pop()
    return copied
  }
  const copyItems = (items: object): object =>
    Array.isArray(items)
      ? Array.from(items, (item, index) => copy(index, item))
      : Object.fromEntries(
          Object.entries(items)
            .filter(([, item]) => item !== undefined)
            .map(([key, item]) => [key, copy(key, item)]),
        )
  return replace(root, keys, copyItems)
}
