import type { StandardSchemaV1 } from "@standard-schema/spec"
import { copyJson, isJsonPrimitive } from "../../util/json-walk.js"

// Far beyond any real payload, and well within the stack that the validator needs for it.
const DEEPEST = 256

/** Thrown for a part of a value that JSON has no form for. */
export class NotJson extends Error implements StandardSchemaV1.Issue {
  constructor(
    message: string,
    readonly path: readonly (string | number)[],
  ) {
    super(message)
  }
}

// A Map or a Set would pass as an empty object, and its entries would reach the listeners unchecked.
const hidesEntries = (value: object): boolean =>
  Symbol.iterator in value &&
  !Array.isArray(value) &&
  !Object.keys(value).length &&
  !ArrayBuffer.isView(value)

/**
 * Copies a value for a JSON Schema validator, which cannot name the field of what is not JSON. A
 * property that is `undefined` is left out, as it would be on the wire.
 */
export function toJsonData(root: unknown): unknown {
  const copies = new Map<unknown, unknown>()
  return copyJson(root, (value, path, copyItems) => {
    if (isJsonPrimitive(value)) return value
    if (typeof value !== "object") {
      const kind = typeof value === "number" ? value : typeof value
      throw new NotJson(`Expected JSON data, not ${kind}.`, [...path])
    }
    if (hidesEntries(value!)) {
      const kind = Object.prototype.toString.call(value).slice(8, -1)
      throw new NotJson(`Expected JSON data, not ${kind}.`, [...path])
    }
    if (path.length >= DEEPEST) {
      throw new NotJson(`Circular, or nested over ${DEEPEST} deep.`, path.slice(0, 1))
    }
    // Copied once however often it is referred to, or a small payload could take for ever.
    if (!copies.has(value)) copies.set(value, copyItems(value!))
    return copies.get(value)
  })
}
