import { dotError } from "./errors.js"

/**
 * Names the encoding of a JSON text from its first two bytes: by the byte-order mark, or else by
 * the zero byte that UTF-16 gives the ASCII character with which JSON starts.
 */
export function detectEncoding([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le"
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be"
  return "utf-8"
}

/** Decodes a whole JSON file, without its byte-order mark. `name` is for the error. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = detectEncoding(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    throw dotError("DOT_ENCODING", `${name} is not valid ${encoding} text; save it as UTF-8`, {
      cause,
    })
  }
}
