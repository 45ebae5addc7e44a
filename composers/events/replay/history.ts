import type { Meta, Prop, Signal } from "../../../kernel/index.js"
import { readRecord, type Owner } from "../../compose/index.js"
import { keysOf } from "../../util/paths.js"

type Labels = { readonly tags: unknown; readonly channel: unknown }

/** What came with an emit. Not its signal, which would keep its result and its plugin alive. */
export interface Context {
  readonly meta: Meta | undefined
  readonly controls: Labels | undefined
  readonly plugin: Owner["plugin"]
}

/** What is kept of an emit. */
export interface Past {
  /** Grows with each emit, and is 0 where none is kept. */
  order: number
  arg: unknown
  context: Context | undefined
}

// Below a path's slot, this key leads to the slots of its emits that have tags or a channel.
const LABELLED = Symbol("labelled")
type Key = string | typeof LABELLED

/**
 * The place of one path, or of one combination of tags and channel on it. Its last emit is written
 * into it, so that an emit on a known path allocates nothing.
 */
export interface Slot extends Past {
  /** The path, once something has been emitted on it. */
  keys: readonly string[] | undefined
  readonly key: Key | undefined
  /** The child, while there has been just one: comparing a key is cheaper than looking it up. */
  only: Slot | undefined
  /** The children, once there have been more. Not a `Map`, whose look-ups are slower. */
  children: Partial<Record<Key, Slot>> | undefined
  childCount: number
  readonly parent: Slot | undefined
  /** The slot below that was written last, and the order that it got then. It may since have lost it. */
  latest: Slot | undefined
  latestOrder: number
}

/** The last emit on each path. */
export interface History {
  readonly root: Slot
  /** The slots that have been emitted on. */
  used: Slot[]
}

/** Gives the context of an emit. A plain one has none. */
export function contextOf(meta: Meta | undefined, signal?: Signal): Context | undefined {
  const { controls, owner } = readRecord(signal)
  if (!meta && !controls && !owner) return undefined
  // Only the controls that say who hears it: the others would start something again.
  return {
    meta,
    controls: controls && { tags: controls.tags, channel: controls.channel },
    plugin: owner?.plugin,
  }
}

/** Writes an emit into a slot. */
export function keep(slot: Slot, order: number, arg?: unknown, context?: Context): void {
  slot.order = order
  slot.arg = arg
  slot.context = context
  for (let above = slot.parent; above && above.latestOrder < order; above = above.parent) {
    above.latest = slot
    above.latestOrder = order
  }
}

const createSlot = (parent?: Slot, key?: Key): Slot => ({
  order: 0,
  arg: undefined,
  context: undefined,
  keys: undefined,
  key,
  only: undefined,
  children: undefined,
  childCount: 0,
  parent,
  latest: undefined,
  latestOrder: 0,
})

/** Makes an empty history. */
export const createHistory = (): History => ({ root: createSlot(), used: [] })

const childOf = ({ only, children }: Slot, key: Key): Slot | undefined =>
  only === undefined ? children?.[key] : only.key === key ? only : undefined

const childrenOf = ({ only, children }: Slot): Slot[] =>
  only ? [only] : Reflect.ownKeys(children ?? {}).map((key) => children![key as Key]!)

function grow(parent: Slot, key: Key): Slot {
  const slot = createSlot(parent, key)
  if (parent.only) {
    parent.children = Object.create(null) as Record<Key, Slot>
    parent.children[parent.only.key!] = parent.only
  }
  parent.only = parent.children ? undefined : slot
  if (parent.children) parent.children[key] = slot
  parent.childCount++
  return slot
}

function labelledSlot(slot: Slot, { tags, channel }: Labels): Slot {
  if (tags === undefined && channel === undefined) return slot
  const labelled = childOf(slot, LABELLED) ?? grow(slot, LABELLED)
  const label = JSON.stringify([tags, channel])
  return childOf(labelled, label) ?? grow(labelled, label)
}

/** Gives the slot of an emit. This runs on every one, so a known path costs only its look-ups. */
export function slotFor(
  history: History,
  event: string | undefined,
  prop: Prop,
  context: Context | undefined,
): Slot {
  let slot = history.root
  if (event !== undefined) slot = childOf(slot, event) ?? grow(slot, event)
  for (let index = 0; index < prop.length; index++) {
    slot = childOf(slot, prop[index]!) ?? grow(slot, prop[index]!)
  }
  if (context?.controls) slot = labelledSlot(slot, context.controls)
  if (slot.keys === undefined) {
    slot.keys = keysOf(event, prop)
    history.used.push(slot)
  }
  return slot
}

/** Gives the slot of a path, if there is one. */
export const slotAt = ({ root }: History, keys: readonly string[]): Slot | undefined =>
  keys.reduce<Slot | undefined>((slot, key) => slot && childOf(slot, key), root)

/** Gives a path's slot and those of its labelled emits or, if asked, all those below it. */
export function slotsFrom(start: Slot, below: boolean): Slot[] {
  if (!below) {
    const labelled = childOf(start, LABELLED)
    return labelled ? [start, ...childrenOf(labelled)] : [start]
  }

  const slots = [start]
  for (const slot of slots) for (const child of childrenOf(slot)) slots.push(child)
  return slots
}

/** Sorts slots from the latest emit to the earliest. */
export const latestFirst = (first: Past, second: Past): number => second.order - first.order

function forget(slot: Slot): void {
  keep(slot, 0)
  slot.keys = undefined
  for (; slot.parent && !slot.keys && !slot.childCount; slot = slot.parent) {
    slot.parent.childCount--
    slot.parent.only = undefined
    if (slot.parent.children) Reflect.deleteProperty(slot.parent.children, slot.key!)
  }
}

/**
 * Forgets all but `count` paths, and gives how many went. Every event's latest path outranks any
 * event's second latest, and so on: an event with many paths pushes out only its own.
 */
export function trim(history: History, count: number): number {
  // It stays in this order, so that the next sort has little to do.
  const used = history.used.sort(latestFirst)
  const counts = new Map<string | undefined, number>()
  const sizes: number[] = []
  const ranks = used.map(({ keys, order }) => {
    if (!order) return undefined
    const rank = counts.get(keys![0]) ?? 0
    counts.set(keys![0], rank + 1)
    sizes[rank] = (sizes[rank] ?? 0) + 1
    return rank
  })

  // The ranks before `last` fit whole, and its latest paths get the room that is left.
  let last = 0
  let room = count
  while (sizes[last]! <= room) room -= sizes[last++]!

  history.used = used.filter((slot, index) => {
    const rank = ranks[index] ?? Infinity
    const stays = rank < last || (rank === last && room-- > 0)
    if (!stays) forget(slot)
    return stays
  })
  return used.length - history.used.length
}
