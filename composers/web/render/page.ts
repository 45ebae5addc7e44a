import { dotError } from "../../util/errors.js"
import { missingOf, type ViewProps, type ViewTag } from "../view/internal.js"
import { tagRule } from "./names.js"
import type { Run } from "./run.js"
import { write, writeStartTag, type PageSink } from "./serialise.js"

/** The parts of a document. All text is escaped already. */
export interface Written {
  /** The props of `<html>` and `<body>`. */
  readonly props: PageSink["props"]
  /** What every page has in its `<head>`. */
  readonly shared: string
  /** What this one adds. */
  readonly head: string
  readonly title: string | undefined
  readonly body: string
}

/** One render of a page. */
export interface Page extends Written {
  /** For a stream: the outermost views that wait for an event. `body` marks their places. */
  readonly parts: readonly string[]
}

/** What follows the content of `<body>`. */
export const END = "</body></html>"

const CHARSET = '<meta charset="utf-8">'
const VIEWPORT = '<meta name="viewport" content="width=device-width, initial-scale=1">'

/** Writes nodes as the parts of a document. `sharedHead` is what every page has in its `<head>`. */
export function writeDocument(
  content: unknown,
  sharedHead: unknown,
  nonce: string | undefined,
  slow: PageSink["slow"],
): Written {
  const props = { html: {}, body: {} }
  const page: PageSink = { nonce, props, head: "", title: undefined, slow }
  const shared = write(sharedHead, { page, unmarked: true })
  const body = write(content, { page })
  return { props, shared, head: page.head, title: page.title, body }
}

/** Writes a document up to the content of `<body>`. */
export function writeStart({ props, shared, head, title }: Written): string {
  const given = shared + head
  return (
    `<!doctype html>${writeStartTag(tagRule("html"), props.html)}<head>` +
    (given.includes("<meta charset=") ? "" : CHARSET) +
    (given.includes(' name="viewport"') ? "" : VIEWPORT) +
    given +
    (title === undefined ? "" : `<title>${title}</title>`) +
    `</head>${writeStartTag(tagRule("body"), props.body)}`
  )
}

/** Renders a page once. With `mark`, slow views are kept apart, and it writes their places. */
export function renderPage(run: Run, content: unknown, mark?: (index: number) => string): Page {
  const parts: string[] = []
  let depth = 0

  const slow: PageSink["slow"] = (node, writeHere, unmarked) => {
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
    return mark && !depth && !unmarked ? mark(parts.push(html) - 1) : html
  }

  const { settings, context } = run
  // Not spread, which is slow.
  const { props, shared, head, title, body } = writeDocument(
    content,
    settings.head,
    context.nonce,
    slow,
  )
  return { props, shared, head, title, body, parts }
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
