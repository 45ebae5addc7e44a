/** What a `Content-Type` says about a body. */
export interface ContentType {
  /** Such as `text/html`, in lower case. Empty if the header has no valid type. */
  essence: string
  charset: string | undefined
}

// A header that was sent twice arrives joined by a comma, which may also stand inside quotes.
const VALUE = /(?:[^",]|"(?:[^"\\]|\\.)*"?)+/g
const ESSENCE = /^\s*([\w!#$%&'*+.^`|~-]+\/[\w!#$%&'*+.^`|~-]+)\s*(?:;|$)/
const PARAMETER = /;\s*([^;=]*)(?:=(?:"((?:[^"\\]|\\.)*)"?[^;]*|([^;]*)))?/g

function charsetOf(value: string): string | undefined {
  for (const [, name, quoted, bare] of value.matchAll(PARAMETER)) {
    if (name!.toLowerCase() !== "charset") continue
    if (quoted !== undefined) return quoted.replace(/\\(.)/g, "$1")
    if (bare?.trim()) return bare.trim()
  }
  return undefined
}

/** Reads the header as the Fetch standard's "extract a MIME type" does. */
export function readContentType(header: string): ContentType {
  let first: ContentType = { essence: "", charset: undefined }
  let last = first
  for (const value of header.match(VALUE) ?? []) {
    const essence = ESSENCE.exec(value)?.[1]!.toLowerCase()
    if (!essence || essence === "*/*") continue
    const charset = charsetOf(value)
    if (essence !== first.essence) first = { essence, charset }
    last = { essence, charset: charset ?? first.charset }
  }
  return last
}
