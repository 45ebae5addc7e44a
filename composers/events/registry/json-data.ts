import type { StandardSchemaV1 } from "@standard-schema/spec"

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

/**
 * Copies a value for a JSON Schema validator, which cannot name the field of what is not JSON. A
 * property that is `undefined` is left out, as it would be on the wire.
 */
export function toJsonData(
  value: unknown,
  path: (string | number)[] = [],
  copies = new Map<unknown, unknown>(),
): unknown {
  const kind = typeof value
  if (value === null || kind === "string" || kind === "boolean" || Number.isFinite(value)) {
    return value
  }
  if (kind !== "object") {
    throw new NotJson(`Expected JSON data, not ${kind === "number" ? String(value) : kind}.`, path)
  }
  if (path.length >= DEEPEST) {
    throw new NotJson(`Circular, or nested over ${DEEPEST} deep.`, path.slice(0, 1))
  }

  // Copied once however often it is referred to, or a small payload could take for ever.
  if (copies.has(value)) return copies.get(value)

  const copy = (key: string | number, item: unknown): unknown =>
    toJsonData(item, [...path, key], copies)
  const data = Array.isArray(value)
    ? Array.from(value, (item, index) => copy(index, item))
    : Object.fromEntries(
        Object.entries(value as object)
          .filter(([, item]) => item !== undefined)
          .map(([key, item]) => [key, copy(key, item)]),
      )
  copies.set(value, data)
  return data
}
