import { dotError } from "../../shared/errors.js"
import { missingOf } from "../view/scene.js"
import type { ViewProps, ViewTag } from "../view/types.js"
import { tagRule } from "./names.js"
import type { Run } from "./run.js"
import { write, writeStartTag, type PageSink } from "./serialise.js"

/** One render of a page. */
export interface Page {
  /** The document up to the content of `<body>`. */
  readonly start: string
  readonly body: string
  /** Escaped already. */
  readonly title: string | undefined
  /** For a stream: the outermost views that wait for an event. `body` marks their places. */
  readonly parts: readonly string[]
}

/** What follows the content of `<body>`. */
export const END = "</body></html>"

const CHARSET = '<meta charset="utf-8">'
const VIEWPORT = '<meta name="viewport" content="width=device-width, initial-scale=1">'

/** Writes nodes as a document, with `shared` at the start of its `<head>`. */
export function writeDocument(
  content: unknown,
  shared: unknown,
  nonce: string | undefined,
  slow: PageSink["slow"],
): Omit<Page, "parts"> {
  const page: PageSink = { nonce, html: {}, body: {}, head: "", title: undefined, slow }
  const sharedHead = write(shared, { page })
  const body = write(content, { page })
  const { title } = page
  const head = sharedHead + page.head

  const start =
    `<!doctype html>${writeStartTag(tagRule("html"), page.html)}<head>` +
    (head.includes("<meta charset=") ? "" : CHARSET) +
    (head.includes(' name="viewport"') ? "" : VIEWPORT) +
    head +
    (title === undefined ? "" : `<title>${title}</title>`) +
    `</head>${writeStartTag(tagRule("body"), page.body)}`
  return { start, body, title }
}

/** Renders a page once. With `mark`, slow views are kept apart, and it writes their places. */
export function renderPage(run: Run, content: unknown, mark?: (index: number) => string): Page {
  const parts: string[] = []
  let depth = 0

  const slow: PageSink["slow"] = (node, writeHere) => {
    const tag = node.tag as ViewTag
    let html: string
    depth++
    try {
      html = writeHere(tag(node.props as ViewProps))
    } catch (error) {
      // From now on it shows its fallback without being asked, in the browser too.
      missingOf(run.dot)[tag.view] = true
      run.report(error, tag.view)
      html = writeHere(tag.fallback)
    } finally {
      depth--
    }
    return mark && !depth ? mark(parts.push(html) - 1) : html
  }

  const { start, body, title } = writeDocument(content, run.settings.head, run.context.nonce, slow)
  return { start, body, title, parts }
}

/** Renders a settled page, and again for as long as its views start events or write to the store. */
export async function renderSettled(run: Run, render: () => Page): Promise<Page> {
  const { state } = run.dot
  const { limit } = run.settings

  for (let count = 1; ; count++) {
    const { store } = state
    const page = render()
    if (run.isOver || (!state.events.size && state.store === store)) return page

    if (count >= limit) {
      const message = `Views still started events after ${limit} renders. Does one load on every draw?`
      run.report(dotError("DOT_LIMIT", message), "(render)")
      return page
    }
    await run.settle()
  }
}
