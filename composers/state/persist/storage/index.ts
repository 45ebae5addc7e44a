/**
 * The Web Storage adapter of `persist`. It follows the changes that other tabs make.
 *
 * @example
 * await dot.persist("draft", storage("draft", { area: sessionStorage }))
 * @module
 */
import { checkFunction, checkOptions } from "../../../util/checks.js"
import { invalid } from "../../../util/errors.js"
import type { Adapter } from "../types.js"

/** The options of `storage`. */
export interface StorageOptions {
  /** Where the item is kept. Default `localStorage`. */
  area?: Pick<Storage, "getItem" | "setItem"> | undefined
}

/** Keeps the data in one item of Web Storage. */
export function storage(key: string, options: StorageOptions = {}): Adapter {
  if (typeof key !== "string") throw invalid("storage takes the key of an item")
  checkOptions("storage", options, ["area"])
  if (options.area !== undefined) checkFunction("storage's area.setItem", options.area?.setItem)

  // Looked up late: where storage is blocked, even that throws, and `persist` should reject.
  const area = (): NonNullable<StorageOptions["area"]> => {
    const found = options.area ?? (globalThis.localStorage as Storage | undefined)
    if (!found) throw invalid("There is no localStorage here: give storage an area")
    return found
  }
  const read = (): string | undefined => area().getItem(key) ?? undefined

  return {
    name: `storage item "${key}"`,
    read,
    update: (change) => area().setItem(key, change(read())),

    watch(onChange) {
      // After `clear()` the key is `null`.
      const listener = (event: StorageEvent): void => {
        if ((event.key ?? key) === key) onChange()
      }
      globalThis.addEventListener?.("storage", listener)
      return () => globalThis.removeEventListener?.("storage", listener)
    },
  }
}

export default storage
