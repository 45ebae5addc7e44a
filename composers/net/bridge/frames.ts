import { dotError, messageOf } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import type { Failure, Message } from "./transport.js"
import { checkSize, encodeValue, reviveValue } from "./values.js"

/** The version of the frame format. */
export const VERSION = 1

// The same format. `sync` sends it to a peer of its first version, which refuses it by name.
const SYNC_VERSION = 2

/** Gives a frame that a transport exchanges with its other end, and that no link sees. */
export const controlFrame = (name: string): string => `{"dotwire":${VERSION},"control":"${name}"}`

/** Makes the error for received data that is broken. */
export const badFrame = (reason: string, cause?: unknown): Error =>
  dotError("DOT_FORMAT", `A frame cannot be read: ${reason}`, cause ? { cause } : {})

/** Whether a value is an array of strings. */
export const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string")

const isText = (value: unknown): value is string | undefined =>
  value === undefined || typeof value === "string"

const isIssue = (value: unknown): boolean =>
  isPlain(value) &&
  Array.isArray(value.path) &&
  value.path.every((key) => typeof key === "string" || typeof key === "number") &&
  isStrings([value.field, value.message])

const isFailure = (value: unknown): value is Failure =>
  isPlain(value) &&
  typeof value.message === "string" &&
  isText(value.name) &&
  isText(value.code) &&
  (value.issues === undefined || (Array.isArray(value.issues) && value.issues.every(isIssue)))

function field(name: string, richName: string, value: unknown, maxBytes: number): string {
  if (value === undefined) return ""
  const { text, rich } = encodeValue(value, maxBytes)
  return `,"${rich ? richName : name}":${text}`
}

/** Writes a message as one line of JSON. */
export function encodeFrame(message: Message, maxBytes: number): string {
  const { path, via, id, re, error } = message
  let text = `{"dotwire":${message.version ?? VERSION}`
  if (path) text += `,"path":${JSON.stringify(path)}`
  if (via) text += `,"via":${JSON.stringify(via)}`
  if (id !== undefined) text += `,"id":${JSON.stringify(id)}`
  if (re !== undefined) text += `,"re":${JSON.stringify(re)}`
  if (error) text += `,"error":${JSON.stringify(error)}`
  text += field("arg", "richArg", message.arg, maxBytes)
  text += field("meta", "richMeta", message.meta, maxBytes)
  return checkSize(text + "}", maxBytes)
}

/** Parses JSON from a peer. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (cause) {
    throw badFrame("it is not JSON", cause)
  }
}

/** Checks the fields of a parsed frame, and gives the message in it. */
export function readFields(frame: unknown, maxBytes: number): Message {
  if (!isPlain(frame) || typeof frame.dotwire !== "number") {
    throw badFrame('it is not an object with a "dotwire" version')
  }
  const isSync = frame.dotwire === SYNC_VERSION && isStrings(frame.path) && frame.path[0] === "sync"
  if (frame.dotwire !== VERSION && !isSync) {
    throw dotError(
      "DOT_VERSION",
      `A frame has version ${frame.dotwire}, but this dotwire reads ${VERSION}: upgrade it`,
    )
  }

  const { path, via, id, re, error, richArg, richMeta } = frame
  let { arg, meta } = frame
  try {
    if (richArg !== undefined) arg = reviveValue(richArg, maxBytes)
    if (richMeta !== undefined) meta = reviveValue(richMeta, maxBytes)
  } catch (cause) {
    throw badFrame(`its rich value is broken (${messageOf(cause)})`, cause)
  }

  if (!isText(id) || !isText(re)) throw badFrame('"id" and "re" must be strings')
  if (re !== undefined) {
    if (error !== undefined && !isFailure(error))
      throw badFrame('"error" needs a message, and fields of the right types')
    return { re, arg, error }
  }
  if (!isStrings(path) || !path.length) throw badFrame('"path" must be a list of strings')
  if (via !== undefined && !isStrings(via)) throw badFrame('"via" must be a list of strings')
  if (meta !== undefined && !isPlain(meta)) throw badFrame('"meta" must be an object')
  return { path, arg, meta, via, id }
}

/** Reads a frame. It gives a message or throws a coded error, whatever `data` is. */
export function decodeFrame(data: unknown, maxBytes: number): Message {
  if (typeof data !== "string") throw badFrame("it is not text")
  return readFields(parseJson(checkSize(data, maxBytes)), maxBytes)
}
