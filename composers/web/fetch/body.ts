import { dotError, messageOf } from "../../util/errors.js"
import { readContentType } from "./content-type.js"
import { decodeBody, decodeJson } from "./decode.js"
import type { Received } from "./send.js"
import type { FetchRequest, FetchResponse } from "./types.js"

type Form = NonNullable<FetchRequest["as"]>

function formOf(type: string): Form {
  if (/[/+]json$/.test(type)) return "json"
  return /^$|^text\/|[/+](xml|yaml|javascript|x-ndjson|x-www-form-urlencoded)$/.test(type)
    ? "text"
    : "bytes"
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
  { status, url, headers, content, stream }: Received,
  as: Form | undefined,
  label: string,
): Promise<FetchResponse> {
  const ok = status >= 200 && status < 300
  const type = headers.get("content-type") ?? ""
  const { essence, charset } = readContentType(type)
  const form = as ?? formOf(essence)
  const decode = form === "json" || formOf(essence) === "json" ? decodeJson : decodeBody

  const read = async (): Promise<unknown> => {
    if (!as && !content.size) return undefined
    if (form === "stream") return stream ?? content.stream()
    if (form === "blob") return new Blob([content], { type })
    const bytes = new Uint8Array(await content.arrayBuffer())
    if (form === "bytes") return bytes

    try {
      const text = await decode(bytes, charset, label)
      return form === "json" ? parseJson(text, label) : text
    } catch (error) {
      // An error page is often not what it claims to be, and its status says more.
      if (!ok) return new TextDecoder().decode(bytes)
      if (!as && !essence) return bytes
      throw error
    }
  }

  return { body: await read(), ok, status, url, headers: new Headers(headers) }
}
