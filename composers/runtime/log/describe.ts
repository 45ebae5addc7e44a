type Fields = Record<string, unknown>

/** Gives the name that `Object.prototype.toString` has for a value. */
export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1)

/** Whether a value is an error, of this realm or another. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || tagOf(value as object) === "Error"

const hasMethods = (value: object, ...names: string[]): boolean =>
  names.every((name) => typeof (value as Fields)[name] === "function")

/** Gives the text for an object that is shown as one piece of text. */
export function labelOf(value: object): string | undefined {
  if (value instanceof Date) return (value.toJSON() as string | null) ?? "Invalid Date"
  if (value instanceof RegExp) return String(value)
  if (value instanceof URL) return value.href
  if (value instanceof ArrayBuffer || ArrayBuffer.isView(value)) {
    return `[${tagOf(value)}: ${value.byteLength} bytes]`
  }
  // A promise, a stream or a DOM node keeps its data out of reach.
  const isOpaque = !(Symbol.iterator in value || "toJSON" in value || isError(value))
  return isOpaque && tagOf(value) !== "Object" && !Object.keys(value).length
    ? `[${tagOf(value)}]`
    : undefined
}

const pick = (value: Fields, ...names: string[]): Fields =>
  Object.fromEntries(names.flatMap((name) => (value[name] == null ? [] : [[name, value[name]]])))

/**
 * Gives what is shown in place of an object: its `toJSON`, or the outline of one of Node's requests,
 * responses, sockets and agents. Their inner state holds credentials in many forms, such as the text
 * of a request that is still to be sent.
 */
export function outlineOf(value: Fields): unknown {
  if (isError(value)) return value
  if (typeof value.toJSON === "function") return value.toJSON()
  if (!hasMethods(value, "on")) return value

  if (hasMethods(value, "getHeaders", "setHeader")) {
    const headers = (value.getHeaders as () => unknown)()
    return { ...pick(value, "method", "protocol", "host", "path", "statusCode"), headers }
  }
  if ("rawHeaders" in value) return pick(value, "method", "url", "statusCode", "headers", "body")
  const isConnection = ["pipe", "cork", "addRequest"].some((name) => hasMethods(value, name))
  return isConnection ? `[${value.constructor.name}]` : value
}

/** Whether a value is a list of pairs, which is shown as an object so that redaction sees its keys. */
export const isPairs = (value: object): value is Iterable<[unknown, unknown]> =>
  ["Map", "Headers", "URLSearchParams", "FormData"].includes(tagOf(value))
