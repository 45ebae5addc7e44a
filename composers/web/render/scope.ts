// What hooks and error boundaries need while nodes are written as HTML.
import type { Dot } from "../../../kernel/index.js"
import { scope, type HtmlScope } from "../view/internal.js"
import type { PageSink } from "./place.js"

const current = (): HtmlScope => scope.current as HtmlScope

const logFailure = (error: unknown): void => console.error("An ErrorBoundary caught:", error)

/** Writes with ids that start anew. `report` takes what a boundary catches. */
export function inScope<Result>(
  write: () => Result,
  dot?: Dot,
  report: HtmlScope["report"] = logFailure,
): Result {
  const outer = scope.current
  scope.current = { dot, report, ids: {}, region: "" }
  try {
    return write()
  } finally {
    scope.current = outer
  }
}

/** Writes a part of the page that counts its ids by itself. */
export function inRegion(region: string, write: () => string): string {
  const html = current()
  const outer = html.region
  html.region = region
  try {
    return write()
  } finally {
    html.region = outer
  }
}

/** Reports what a boundary has caught. */
export const reportCaught = (error: unknown, boundary: string): void =>
  current().report(error, boundary)

/** Gives the function that takes back all that is written from now on, outside its own HTML. */
export function checkpoint(page: PageSink | undefined): () => void {
  const html = current()
  const ids = { ...html.ids }
  const saved = page && {
    title: page.title,
    count: page.count,
    props: { html: { ...page.props.html }, body: { ...page.props.body } },
    heads: [...page.heads],
    parts: [...page.parts],
  }
  return () => {
    html.ids = ids
    if (page) Object.assign(page, saved)
  }
}
