import type { Meta, Prop } from "../../../kernel/index.js"
import type { Owner } from "../../runtime/composer/own.js"
import type { Controls } from "../../shared/controls.js"
import { keysOf } from "../../shared/path-arguments.js"

/** What is kept of an emit. Not its signal, which would keep its result and its plugin alive. */
export interface Past {
  /** Grows with each emit. */
  readonly order: number
  arg: unknown
  readonly meta: Meta | undefined
  readonly controls: Controls | undefined
  readonly plugin: Owner["plugin"]
}

// Below a path's slot, this key leads to the slots of its emits that have tags or a channel.
const LABELLED = Symbol("labelled")
type Key = string | typeof LABELLED

/** The place of one path, or of one combination of tags and channel on it. */
export interface Slot {
  readonly parent: Slot | undefined
  readonly key: Key | undefined
  children: Map<Key, Slot> | undefined
  /** The path, once something has been emitted on it. */
  keys: readonly string[] | undefined
  last: Past | undefined
}

/** The last emit on each path. */
export interface History {
  readonly root: Slot
  /** The slots that have been emitted on. */
  used: Slot[]
}

const createSlot = (parent?: Slot, key?: Key): Slot => ({
  parent,
  key,
  children: undefined,
  keys: undefined,
  last: undefined,
})

/** Makes an empty history. */
export const createHistory = (): History => ({ root: createSlot(), used: [] })

function grow(parent: Slot, key: Key): Slot {
  const slot = createSlot(parent, key)
  ;(parent.children ??= new Map()).set(key, slot)
  return slot
}

function labelledSlot(slot: Slot, { tags, channel }: Controls): Slot {
  if (tags === undefined && channel === undefined) return slot
  const labelled = slot.children?.get(LABELLED) ?? grow(slot, LABELLED)
  const label = JSON.stringify([tags, channel])
  return labelled.children?.get(label) ?? grow(labelled, label)
}

/** Gives the slot of an emit. This runs on every one, so a known path costs only its look-ups. */
export function slotFor(
  history: History,
  event: string | undefined,
  prop: Prop,
  controls: Controls | undefined,
): Slot {
  let slot = history.root
  if (event !== undefined) slot = slot.children?.get(event) ?? grow(slot, event)
  for (let index = 0; index < prop.length; index++) {
    slot = slot.children?.get(prop[index]!) ?? grow(slot, prop[index]!)
  }
  if (controls) slot = labelledSlot(slot, controls)
  if (!slot.keys) {
    slot.keys = keysOf(event, prop)
    history.used.push(slot)
  }
  return slot
}

/** Gives the slots of a path and, if asked, all those below it. */
export function slotsAt({ root }: History, keys: readonly string[], below: boolean): Slot[] {
  let start: Slot | undefined = root
  for (const key of keys) start = start?.children?.get(key)
  if (!start) return []
  if (!below) return [start, ...(start.children?.get(LABELLED)?.children?.values() ?? [])]

  const slots = [start]
  for (const slot of slots) slot.children?.forEach((child) => slots.push(child))
  return slots
}

/**
 * Forgets all but `keep` paths, and gives how many went. Every event's latest path outranks any
 * event's second latest, and so on: an event with many paths pushes out only its own.
 */
export function trim(history: History, keep: number): number {
  const counts = new Map<string | undefined, number>()
  const ranked = history.used
    .sort((first, second) => (second.last?.order ?? 0) - (first.last?.order ?? 0))
    .map((slot) => {
      const rank = counts.get(slot.keys![0]) ?? 0
      counts.set(slot.keys![0], rank + 1)
      return { slot, rank: slot.last ? rank : history.used.length }
    })
    .sort((first, second) => first.rank - second.rank)
    .map(({ slot }) => slot)

  const dropped = ranked.splice(keep)
  history.used = ranked
  for (let slot of dropped) {
    slot.keys = slot.last = undefined
    while (slot.parent && !slot.keys && !slot.children?.size) {
      slot.parent.children!.delete(slot.key!)
      slot = slot.parent
    }
  }
  return dropped.length
}
