import type { Dot } from "../../../kernel/index.js"
import { instanceState } from "../../compose/index.js"
import { dotError, messageOf } from "../../util/errors.js"
import {
  missingOf,
  type Handover,
  type HtmlScope,
  type ViewProps,
  type ViewTag,
} from "../view/internal.js"
import { resolveHead, type Written } from "./head.js"
import { tagRule } from "./names.js"
import type { PageSink } from "./place.js"
import type { Run } from "./run.js"
import { checkpoint, inRegion, inScope } from "./scope.js"
import { write, writeStartTag } from "./serialise.js"

/** One render of a page. */
export interface Page extends Written {
  /** For a stream: the outermost views that wait for an event. `body` marks their places. */
  readonly parts: readonly string[]
}

/** What follows the content of `<body>`. */
export const END = "</body></html>"

/** Stands on both sides of a page's own part of the head, for the browser to take that over. */
export const HEAD_MARK = "<!--dotwire-->"

/** What a page has that an error page has not. */
interface Extras {
  readonly dot?: Dot
  readonly report?: HtmlScope["report"]
  readonly isStreamed?: boolean
}

/** Writes nodes as the parts of a document. `sharedHead` is what every page has in its `<head>`. */
export function writeDocument(
  content: unknown,
  sharedHead: unknown,
  nonce: string | undefined,
  slow: PageSink["slow"],
  { dot, report, isStreamed = false }: Extras = {},
): Page {
  const common = { html: {}, body: {} }
  const page: PageSink = {
    nonce,
    props: common,
    heads: [],
    parts: [],
    count: 0,
    title: undefined,
    slow,
  }

  const writeAll = (): Page => {
    const given = inRegion("-", () => write(sharedHead, { page, unmarked: true }))
    const nested = page.heads.splice(0).join("")
    const { title, props } = page
    page.props = { html: { ...props.html }, body: { ...props.body } }

    const body = write(content, { page, top: true })
    const { shared, head, replaced } = resolveHead(given + nested, page.heads, isStreamed)
    const defaults = { props, title, replaced }
    const { parts, count } = page
    return { props: page.props, shared, head, title: page.title, body, count, defaults, parts }
  }
  return inScope(writeAll, dot, report)
}

/** Writes a document up to the content of `<body>`. `mark` goes around the page's own head. */
export const writeStart = ({ props, shared, head, title }: Written, mark = ""): string =>
  `<!doctype html>${writeStartTag(tagRule("html"), props.html)}<head>` +
  shared.join("") +
  (head && mark + head + mark) +
  (title === undefined ? "" : `<title>${title}</title>`) +
  `</head>${writeStartTag(tagRule("body"), props.body)}`

/** Renders a page once. With `mark`, slow views are kept apart, and it writes their places. */
export function renderPage(run: Run, content: unknown, mark?: (index: number) => string): Page {
  const { dot, settings, context } = run
  const handover = dot.state.handover as Handover
  if (handover.boundaries) handover.boundaries = []
  let depth = 0

  const slow: PageSink["slow"] = (node, writeHere, { page, unmarked, guarded }) => {
    const tag = node.tag as ViewTag
    const undo = checkpoint(page)
    let html: string
    depth++
    try {
      html = writeHere(tag(node.props as ViewProps))
    } catch (error) {
      if (guarded) throw error
      undo()
      // From now on it shows its fallback without being asked, in the browser too.
      missingOf(dot)[tag.view] = true
      run.report(error, tag.view)
      html = writeHere(tag.fallback)
    } finally {
      depth--
    }
    return mark && !depth && !unmarked ? mark(page!.parts.push(html) - 1) : html
  }

  // A page may be rendered many times, and fails alike each time.
  const report = (error: unknown, boundary: string): void => {
    const reported = instanceState(dot, "caught", () => new Set<string>())
    handover.boundaries = [...(handover.boundaries ?? []), boundary]
    if (!reported.has(messageOf(error))) run.report(error, "view")
    reported.add(messageOf(error))
  }

  const extras = { dot, report, isStreamed: !!mark }
  return writeDocument(content, settings.head, context.nonce, slow, extras)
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
