// Decides what a page's head holds, and tells the browser which of that is the page's own.
import { attributesOf, headKey, lastWins, type PageRecord, type Props } from "../el/internal.js"
import { unescapeHtml } from "./escape.js"

/** The props of `<html>` and `<body>`. */
export type DocumentProps = Record<"html" | "body", Record<string, unknown>>

/** The parts of a document. All text is escaped already. */
export interface Written {
  readonly props: DocumentProps
  /** What every page has in its `<head>`, in pieces. One that this page replaces is empty. */
  readonly shared: readonly string[]
  /** What this one adds. */
  readonly head: string
  readonly title: string | undefined
  readonly body: string
  /** How many elements are directly in `body`. */
  readonly count: number
  /** What the document would have without this page. */
  readonly defaults: {
    readonly props: DocumentProps
    readonly title: string | undefined
    readonly replaced: string
  }
}

const CHARSET = '<meta charset="utf-8">'
const VIEWPORT = '<meta name="viewport" content="width=device-width, initial-scale=1">'

// Elements whose content is no markup, or none that counts, are passed over whole.
const PIECE =
  /<!--[^]*?-->|<(script|style|noscript|template)\b[^]*?<\/\1>|<(?:meta|link)\b(?:"[^"]*"|[^">])*>|<?[^<]+|</gi

interface Piece {
  readonly html: string
  readonly key: string | undefined
}

function piecesOf(head: string): Piece[] {
  return (head.match(PIECE) ?? []).map((html) => {
    const tag = /^<(meta|link)\s/i.exec(html)?.[1]!.toLowerCase()
    const attribute = (name: string): string | undefined =>
      new RegExp(`\\s${name}="([^"]*)"`, "i").exec(html)?.[1]
    return { html, key: tag && headKey(tag, attribute) }
  })
}

const join = (pieces: Piece[]): string => pieces.map(({ html }) => html).join("")

/**
 * Leaves out what a later `<head>` replaces, and adds a charset and a viewport if none has them.
 * With `isStreamed`, a late part may still replace something.
 */
export function resolveHead(
  shared: string,
  heads: readonly string[],
  isStreamed: boolean,
): { shared: string[]; head: string; replaced: string } {
  if (!shared.includes(' name="viewport"')) shared = VIEWPORT + shared
  if (!(shared + heads.join("")).includes("<meta charset=")) shared = CHARSET + shared
  if (!heads.length && !isStreamed) return { shared: [shared], head: "", replaced: "" }

  const common = piecesOf(shared)
  const own = heads.map(piecesOf)
  const kept = new Set(lastWins([common, ...own], ({ key }) => key))
  const keys = new Set(own.flat().map(({ key }) => key))
  const isReplaced = (piece: Piece): boolean => keys.has(piece.key) && !kept.has(piece)
  return {
    shared: common.map((piece) => (isReplaced(piece) ? "" : piece.html)),
    head: join(own.flat().filter((piece) => kept.has(piece))),
    replaced: join(common.filter(isReplaced)),
  }
}

const quote = (text: string): string =>
  `"${text.replace(/["\\\n\r\f]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`

// What other scripts add has, as a rule, an id, a class or a style that is not that of ours.
function selectFirst(body: string): string | undefined {
  const [, tag, attributes = ""] = /^(?:<!--[^>]*>)*<([a-z][a-z\d-]*)( [^>]*)?>/.exec(body) ?? []
  if (!tag) return undefined
  const id = / id="([^"]*)"/.exec(attributes)?.[1]
  if (id) return `${tag}[id=${quote(unescapeHtml(id))}]`
  const words = / class="([^"]*)"/.exec(attributes)?.[1]
  if (words) return `${tag}[class=${quote(unescapeHtml(words))}]`
  return attributes.includes(" style") ? tag : `${tag}:not([id],[class],[style])`
}

function attributesIn({ html, body }: DocumentProps): PageRecord["written"] {
  const read = (tag: string, props: Props) => {
    const attributes = attributesOf(tag, props)
    return Object.keys(attributes).length ? attributes : undefined
  }
  const both = { html: read("html", html), body: read("body", body) }
  return (both.html ?? both.body) && (both as PageRecord["written"])
}

/** Gives what the browser needs to tell a page's own HTML from all else in the document. */
export const recordOf = ({ props, body, count, defaults }: Written): PageRecord => ({
  first: selectFirst(body),
  count,
  title: defaults.title && unescapeHtml(defaults.title),
  replaced: defaults.replaced || undefined,
  written: attributesIn(props),
  shared: attributesIn(defaults.props),
})
