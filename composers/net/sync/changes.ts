import { childOf } from "../../state/path/internal.js"
import { createKeyTree, fileUnder, type KeyTree } from "../../util/key-tree.js"
import { isPlain } from "../../util/objects.js"
import { encodeValue, type Keys } from "../bridge/internal.js"
import { DEEPEST, FOUND, OBJECT, USED, type Entry, type Node, type Stamp } from "./tree.js"

const LONGEST_COMPARED = 2 ** 24

/** Compares by content: arrays and dates are new objects after every trip through a file or a link. */
export function isSame(first: unknown, second: unknown): boolean {
  if (Object.is(first, second)) return true
  if (typeof first !== "object" || typeof second !== "object") return false
  try {
    const [one, other] = [first, second].map((value) => encodeValue(value, LONGEST_COMPARED))
    return one!.text === other!.text && one!.rich === other!.rich
  } catch {
    // It cannot be sent either, and that is reported.
    return false
  }
}

/** Gives the entries that turn `before` into `after`. It skips all that the two share. */
export function findEntries(root: Node, before: unknown, after: unknown, stamp: Stamp): Entry[] {
  const entries: Entry[] = []

  // Tells whether a key was added, here or below.
  const visit = (
    node: Node | undefined,
    keys: Keys,
    old: unknown,
    value: unknown,
    isHidden = false,
  ): boolean => {
    if (Object.is(old, value)) return false
    if (!isPlain(value) || keys.length === DEEPEST) {
      if (isSame(old, value)) return false
      entries.push(value === undefined ? [keys, ...stamp] : [keys, ...stamp, value])
      return old === undefined
    }

    const previous = isPlain(old) ? old : undefined
    let grew = !previous
    if (!previous) {
      entries.push([keys, ...stamp, OBJECT])
      // What peers wrote below a deleted key must not show in the object that replaces it.
      isHidden ||= node?.value !== OBJECT
      for (const key of node && isHidden ? node.children.keys() : []) {
        if (childOf(value, key) === undefined) entries.push([[...keys, key], ...stamp])
      }
    }

    for (const key of Object.keys(value)) {
      const was = childOf(previous, key)
      if (was === value[key] && was !== 0) continue
      if (visit(node?.children.get(key), [...keys, key], was, value[key], isHidden)) grew = true
    }
    for (const key in previous) {
      if (!Object.hasOwn(value, key)) visit(undefined, [...keys, key], previous[key], undefined)
    }

    if (grew && previous && node?.stamp[0] === FOUND[0]) entries.push([keys, ...USED, OBJECT])
    return grew
  }

  visit(root, [], before, after)
  return entries
}

function render(node: Node | undefined, current: unknown, changed?: KeyTree<true>): unknown {
  if (node?.value !== OBJECT) return isSame(current, node?.value) ? current : node?.value

  const old = isPlain(current) ? current : undefined
  const below = old && !changed?.items.size ? changed?.children : undefined
  const keys = below?.keys() ?? new Set([...Object.keys(old ?? {}), ...node.children.keys()])
  let result = old ?? {}

  for (const key of keys as Iterable<string>) {
    const was = childOf(old, key)
    const value = render(node.children.get(key), was, below?.get(key))
    if (Object.is(value, was)) continue
    if (result === old) result = { ...old }
    if (value === undefined) Reflect.deleteProperty(result, key)
    // Defined, not assigned: the key may be `__proto__`.
    else
      Object.defineProperty(result, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      })
  }
  return result
}

/**
 * Gives `current` with the tree's values at the changed paths. What is equal already keeps its
 * identity, so that no watcher or view wakes for it.
 */
export function withChanges(root: Node, current: unknown, paths: readonly Keys[]): unknown {
  const changed = createKeyTree<true>()
  for (const path of paths) fileUnder(changed, path, true)
  return render(root, current, changed)
}
