import { isSame } from "../../util/hash.js"
import type { Codec, Snapshot } from "./codec.js"
import type { Step } from "./steps.js"
import type { Found, Merged, SyncedParts } from "./synced.js"

/** The steps of one write or batch, which are saved together or not at all. */
export interface Unsaved {
  readonly steps: readonly Step[]
  readonly resolve: () => void
  readonly reject: (error: unknown) => void
}

/** What one save is to store. */
export interface Plan {
  readonly snapshot: Snapshot
  /** The writes that are left out, and why. */
  readonly refused: ReadonlyMap<Unsaved, unknown>
  /** Whether it has the times of synced parts. */
  readonly hasTimes: boolean
  /** If memory does not hold the result already: what the synced parts have yet to take. */
  readonly found: readonly Found[] | undefined
}

/** Applies writes again to other data. One that throws, or whose result `check` refuses, is left out. */
export function replay(
  writes: Iterable<Unsaved>,
  value: unknown,
  onFailure: (write: Unsaved, error: unknown) => unknown,
  check?: (value: unknown) => unknown,
): unknown {
  for (const write of writes) {
    try {
      const changed = write.steps.reduce((current, step) => step(current), value)
      check?.(changed)
      value = changed
    } catch (error) {
      onFailure(write, error)
    }
  }
  return value
}

/** Works out what takes the place of `stored`. `isDirect` says that `memory` builds on just that. */
export function planSave(
  codec: Codec,
  synced: SyncedParts,
  writes: Iterable<Unsaved>,
  stored: Snapshot,
  memory: unknown,
  isDirect: boolean,
): Plan {
  const refused = new Map<Unsaved, unknown>()
  const refuse = (write: Unsaved, error: unknown): unknown => refused.set(write, error)
  const found = isDirect ? [] : synced.read(stored)

  const finish = (value: unknown, isInMemory: boolean, merged?: Merged): Plan => {
    const conversion = codec.convert(value, stored)
    const { own, others } = synced.timesFor(conversion.value, stored, merged)
    const text = codec.encode(conversion.input, [...own, ...others])
    const snapshot = { ...conversion, text, data: conversion.input, times: others }
    const hasTimes = own.length > 0
    // The schema has tidied it, which the times show as an edit.
    const isTidied = !Object.is(conversion.value, value)
    const tidied = isTidied ? synced.read({ ...snapshot, times: own }) : []
    const isCurrent = isInMemory && !isTidied
    return { snapshot, refused, hasTimes, found: isCurrent ? undefined : [...found, ...tidied] }
  }

  try {
    if (isDirect) return finish(memory, true)
    const merged = synced.merge(replay(writes, stored.value, refuse), found)
    // A peer that shares the storage has been first. Where there is no lock, writing could undo it.
    const isStored =
      found.length && !merged.hasNews && !stored.isMigrated && isSame(merged.value, stored.value)
    if (isStored) return { snapshot: stored, refused, hasTimes: true, found }
    return finish(merged.value, false, merged)
  } catch {
    // Left unsaved, a write that can never be stored would fail all later ones: find it. The synced
    // parts passed when they were written, so they go as they are in memory.
    refused.clear()
    const withOwn = (value: unknown): unknown => synced.keep(value, memory)
    const check = (value: unknown): unknown =>
      codec.encode(codec.convert(withOwn(value), stored).input, [])
    return finish(withOwn(replay(writes, stored.value, refuse, check)), false)
  }
}
