import { invalid } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import { childOf, has, resolveKey, type Container } from "./read.js"

/** Gives `root` with one change at `keys`, or `root` itself if that changes nothing. */
export type Operation = (root: unknown, keys: readonly string[], input?: unknown) => unknown

const refuse = (keys: readonly string[], reason: string): never => {
  throw invalid(`Cannot write "${keys.join(".")}": ${reason}`)
}

const MOST_ITEMS = 1e9

// Array keys such as "01", "-1" and "length" name no item.
const isIndex = (key: string): boolean => String(+key >>> 0) === key && +key < MOST_ITEMS

// A copy of anything else, such as a Map or a string, would lose what it holds.
const copyable = (parent: unknown, keys: readonly string[]): object | null | undefined =>
  parent == null || isPlain(parent)
    ? parent
    : refuse(keys, "it leads into a value that is no plain object or array")

function withChild(parent: unknown, key: string, child: unknown, keys: readonly string[]): unknown {
  if (Array.isArray(parent)) {
    key = resolveKey(parent, key)
    if (!isIndex(key)) refuse(keys, `"${key}" is no array index`)
    const copy: unknown[] = parent.slice()
    copy[+key] = child
    return copy
  }

  // Assigning is faster than spreading, but it would take a key `__proto__` for the prototype. One
  // look shows both that the parent is plain and that it has no such key.
  try {
    if ((parent as Container | undefined)?.__proto__ === Object.prototype && key !== "__proto__") {
      const copy = Object.assign({}, parent) as Container
      copy[key] = child
      return copy
    }
  } catch {
    // `Object.prototype` is frozen, or `__proto__` forbidden. Any other failure comes again below.
  }
  return { ...copyable(parent, keys), [key]: child }
}

/** Replaces the value. A function is an updater: it gets the old value and gives the new one. */
export const setAt: Operation = (root, keys, input) => {
  let previous = root
  const parents = keys.map((key) => {
    const parent = previous
    previous = childOf(parent, key)
    return parent
  })

  let value: unknown = typeof input === "function" ? input(previous) : input
  if (Object.is(value, previous)) return root
  for (let depth = keys.length; depth--;)
    value = withChild(parents[depth], keys[depth]!, value, keys)
  return value
}

/** Assigns to an object, appends to an array, or fills a gap. */
export const mergeAt: Operation = (root, keys, input) =>
  setAt(root, keys, (target: unknown) => {
    if (target == null) return input
    if (Array.isArray(target)) {
      const joined: unknown[] = target.concat(input)
      return joined.length > target.length ? joined : target
    }
    if (!isPlain(target) || !isPlain(input)) return refuse(keys, "merge takes plain objects")
    return Object.keys(input).every((key) => Object.is(input[key], childOf(target, key)))
      ? target
      : { ...target, ...input }
  })

/** Replaces the value by its boolean opposite. */
export const toggleAt: Operation = (root, keys) => setAt(root, keys, (value: unknown) => !value)

/** Removes a key, or an item of an array, whose later items move up. */
export const removeAt: Operation = (root, keys) =>
  setAt(root, keys.slice(0, -1), (parent: unknown) => {
    const key = resolveKey(parent, keys.at(-1)!)
    if (!keys.length || !has(parent, key)) return parent
    if (Array.isArray(parent) && isIndex(key)) {
      const copy: unknown[] = parent.slice()
      copy.splice(Number(key), 1)
      return copy
    }
    const { [key]: _removed, ...rest } = copyable(parent, keys) as typeof parent
    return rest
  })
