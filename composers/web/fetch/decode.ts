import { decodeText } from "../../util/encoding.js"
import { dotError } from "../../util/errors.js"

// The Encoding standard decodes nothing under these labels, since they can smuggle markup.
const UNSAFE = /^\s*(replacement|csiso2022kr|hz-gb-2312|iso-2022-(cn|cn-ext|kr))\s*$/i

function markOf([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8"
  if (first === 0xfe && second === 0xff) return "utf-16be"
  return first === 0xff && second === 0xfe ? "utf-16le" : undefined
}

// Node's decoder departs from the standard: it reads windows-1252 as Latin-1, and has other tables
// for Chinese, Japanese and Korean. A browser's is right.
async function decoderClassFor(charset: string): Promise<typeof TextDecoder> {
  if (/^utf-?(8|16(le|be)?)$/i.test(charset) || !globalThis.process?.versions?.node)
    return TextDecoder
  try {
    return (await import("@exodus/bytes/encoding-browser.js")).TextDecoder
  } catch {
    // A server that was bundled without it still decodes.
    return TextDecoder
  }
}

async function decodeAs(bytes: Uint8Array, charset: string): Promise<string> {
  if (UNSAFE.test(charset)) throw Error(`${charset} is not supported`)
  const Decoder = await decoderClassFor(charset)
  let decoder: InstanceType<typeof TextDecoder>
  try {
    decoder = new Decoder(charset, { fatal: true })
  } catch {
    // A label that names no encoding counts as none.
    decoder = new TextDecoder("utf-8", { fatal: true })
  }
  // Where the library is missing, `stream` at least keeps Node from taking windows-1252 for Latin-1.
  return Decoder === TextDecoder && decoder.encoding === "windows-1252"
    ? decoder.decode(bytes, { stream: true })
    : decoder.decode(bytes)
}

/** Decodes a body by its byte-order mark, else by its `charset`, else as UTF-8. */
export async function decodeBody(
  bytes: Uint8Array,
  charset: string | undefined,
  label: string,
): Promise<string> {
  const encoding = markOf(bytes) ?? charset ?? "utf-8"
  try {
    return await decodeAs(bytes, encoding)
  } catch (cause) {
    const message = `The body of ${label} is not ${encoding} text: read it with as: "bytes"`
    throw dotError("DOT_ENCODING", message, { cause })
  }
}

/** Decodes JSON, which is Unicode whatever its header claims. `charset` is the last resort. */
export async function decodeJson(
  bytes: Uint8Array,
  charset: string | undefined,
  label: string,
): Promise<string> {
  try {
    return decodeText(bytes, label)
  } catch {
    return decodeBody(bytes, charset, label)
  }
}
