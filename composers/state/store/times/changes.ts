import { isSame } from "../../../util/hash.js"
import { isPlain } from "../../../util/objects.js"
import { childOf } from "../../path/internal.js"
import {
  createNode,
  DEEPEST,
  FOUND,
  isLater,
  mergeEntry,
  NEVER,
  OBJECT,
  USED,
  wins,
  type Entry,
  type Keys,
  type Node,
  type Stamp,
} from "./tree.js"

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
      for (const key of (isHidden && node?.children?.keys()) || []) {
        if (childOf(value, key) === undefined) entries.push([[...keys, key], ...stamp])
      }
    }

    for (const key of Object.keys(value)) {
      const was = childOf(previous, key)
      if (was === value[key] && was !== 0) continue
      if (visit(node?.children?.get(key), [...keys, key], was, value[key], isHidden)) grew = true
    }
    for (const key in previous) {
      if (!Object.hasOwn(value, key)) visit(undefined, [...keys, key], previous[key], undefined)
    }

    const isFirstUse = grew && previous && stamp !== FOUND && node?.stamp[0] === FOUND[0]
    if (isFirstUse) entries.push([keys, ...USED, OBJECT])
    return grew
  }

  visit(root, [], before, after)
  return entries
}

function render(
  ours: Node | undefined,
  theirs: Node | undefined,
  current: unknown,
  cleared: Stamp,
  isWhole: boolean,
): unknown {
  const node = theirs && (!ours || wins(theirs.stamp, theirs.value, ours)) ? theirs : ours
  const found = node && !isLater(cleared, node.stamp) ? node.value : undefined
  if (found !== OBJECT) return isSame(current, found) ? current : found

  const old = isPlain(current) ? current : undefined
  if (ours && isLater(ours.cleared, cleared)) cleared = ours.cleared
  const clears = !!theirs && isLater(theirs.cleared, cleared)
  if (clears) cleared = theirs.cleared
  // An object that only gets a later time keeps its other keys, which may be a follower's own.
  isWhole ||= clears || !old || ours?.value !== OBJECT

  const keys = new Set(
    isWhole ? [...Object.keys(old ?? {}), ...(ours?.children?.keys() ?? [])] : [],
  )
  for (const key of theirs?.children?.keys() ?? []) keys.add(key)
  let result = old ?? {}

  for (const key of keys) {
    const was = childOf(old, key)
    const value = render(
      ours?.children?.get(key),
      theirs?.children?.get(key),
      was,
      cleared,
      isWhole,
    )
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
 * Gives the value that a tree stands for. What is equal in `current` keeps its identity, so that no
 * watcher or view wakes for it.
 */
export const valueOfTree = (root: Node | undefined, current: unknown): unknown =>
  render(root, undefined, current, NEVER, true)

/** Gives `current` as it would be if the entries were merged. The tree stays as it is. */
export function withEntries(root: Node, current: unknown, entries: readonly Entry[]): unknown {
  const incoming = createNode()
  for (const entry of entries) mergeEntry(incoming, entry)
  return render(root, incoming, current, NEVER, false)
}
