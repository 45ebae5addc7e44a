/** Whether a value is an object of named entries: not `null`, and no array. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && !!value && !Array.isArray(value)

/** Whether a value is an object of no class, from this realm or another. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || !value) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === Object.prototype || !Object.getPrototypeOf(prototype ?? value)
}

/** Whether a value is a promise, or acts as one. */
export const isThenable = (value: unknown): value is Promise<unknown> =>
  typeof (value as Partial<Promise<unknown>> | null | undefined)?.then === "function"
