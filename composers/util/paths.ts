/** Spells an event and its props for a message. Not a key: props may hold dots. */
export const describePath = (event: string | undefined, prop: readonly string[] = []): string =>
  event === undefined ? "(no event)" : [event, ...prop].join(".")

/** Whether a value can be one part of a path. */
export const isKey = (value: unknown): boolean =>
  typeof value === "string" || typeof value === "number" || typeof value === "bigint"

/** Joins an event and its props. The pathless `dot()` has no keys. */
export const keysOf = (event: string | undefined, prop: readonly string[]): string[] =>
  event === undefined ? [...prop] : [event, ...prop]

/** Splits `(...path, options?)`. */
export function splitOptions(values: readonly unknown[]): [path: unknown[], options: object] {
  const last = values.at(-1)
  if (last === undefined) return [values.slice(0, -1), {}]
  return typeof last === "object" && last && !Array.isArray(last) && !(last instanceof RegExp)
    ? [values.slice(0, -1), last]
    : [[...values], {}]
}
