// What a browser remembers of each entry of the history, for the entries that it never loaded.
import type { Entered } from "./fields.js"
import type { Position } from "./position.js"

/** The positions by entry, and what was entered by visit. */
export interface Memory {
  readonly positions: Map<string, Position>
  readonly fields: Map<string, readonly Entered[]>
}

// As many entries as browsers keep.
const MOST_ENTRIES = 50
const STORAGE_KEY = "dotwire:history"

/** Notes a value as the newest, and forgets the oldest. */
export function note<Value>(map: Map<string, Value>, key: string, value: Value): void {
  map.delete(key)
  map.set(key, value)
  if (map.size > MOST_ENTRIES) map.delete(map.keys().next().value!)
}

/** Reads what earlier documents of this tab remembered. */
export function readMemory(): Memory {
  try {
    const [positions, fields] = JSON.parse(sessionStorage.getItem(STORAGE_KEY)!) as [[], []]
    return { positions: new Map(positions), fields: new Map(fields) }
  } catch {
    // There is none yet, or storage is turned off.
    return { positions: new Map(), fields: new Map() }
  }
}

const isStorable = ({ isPrivate, value }: Entered): boolean =>
  !isPrivate && !(Array.isArray(value) && value[0] instanceof File)

/** Keeps the memory for the next document of this tab, less passwords and files. */
export function writeMemory({ positions, fields }: Memory): void {
  const storable = [...fields].map(([visit, all]) => [visit, all.filter(isStorable)])
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([[...positions], storable]))
  } catch {
    // Storage is full or turned off. The pages still work, and start from the top.
  }
}
