import { decodeText, detectEncoding } from "../../util/encoding.js"
import { dotError, messageOf } from "../../util/errors.js"
import type { Received } from "./send.js"
import type { FetchRequest, FetchResponse } from "./types.js"

type Form = NonNullable<FetchRequest["as"]>

function formOf(contentType: string): Form {
  const type = contentType.split(";")[0]!.trim().toLowerCase()
  if (/[/+]json$/.test(type)) return "json"
  return /^$|^text\/|[/+](xml|yaml|javascript|x-ndjson|x-www-form-urlencoded)$/.test(type)
    ? "text"
    : "bytes"
}

function decode(bytes: Uint8Array, contentType: string, label: string): string {
  const charset = /;\s*charset="?([^";\s]+)/i.exec(contentType)?.[1]
  // A byte-order mark counts for more than the header.
  const isMarked =
    bytes[0]! >= 0xfe ? detectEncoding(bytes) !== "utf-8" : bytes[0] === 0xef && bytes[1] === 0xbb
  try {
    return charset && !isMarked
      ? new TextDecoder(charset, { fatal: true }).decode(bytes)
      : decodeText(bytes, label)
  } catch (cause) {
    const message = `The body of ${label} is not ${charset ?? "utf-8"} text: read it with as: "bytes"`
    throw dotError("DOT_ENCODING", message, { cause })
  }
}

function parseJson(text: string, label: string): unknown {
  try {
    return text.trim() ? JSON.parse(text) : undefined
  } catch (cause) {
    throw dotError("DOT_FORMAT", `The body of ${label} is not JSON: ${messageOf(cause)}`, { cause })
  }
}

/** Makes one caller's own response, which shares nothing with another's. */
export async function toResponse(
  { status, url, headers, content }: Received,
  as: Form | undefined,
  label: string,
): Promise<FetchResponse> {
  const ok = status >= 200 && status < 300
  const type = headers.get("content-type") ?? ""
  const form = as ?? formOf(type)

  const read = async (): Promise<unknown> => {
    if (!as && !content.size) return undefined
    if (form === "blob") return new Blob([content], { type })
    const bytes = new Uint8Array(await content.arrayBuffer())
    if (form === "bytes") return bytes

    try {
      const text = decode(bytes, type, label)
      return form === "json" ? parseJson(text, label) : text
    } catch (error) {
      // An error page is often not what it claims to be, and its status says more.
      if (!ok) return new TextDecoder().decode(bytes)
      if (!as && !type) return bytes
      throw error
    }
  }

  return { body: await read(), ok, status, url, headers: new Headers(headers) }
}
