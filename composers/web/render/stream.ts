// Streaming renders the whole page at each turn and sends what differs from what was sent, so the
// page that results is the unstreamed one, whatever the events did meanwhile.
import { attributesOf } from "../el/internal.js"
import { embedState } from "./embed.js"
import { escapeHtml, scriptLiteral, unescapeHtml } from "./escape.js"
import { END, HEAD_MARK, renderPage, renderSettled, writeStart, type Page } from "./page.js"
import type { Run } from "./run.js"

// Runs in the page. `$dotwire(index, html)` replaces what lies between the comments of a part, the
// head or the body; `$dotwire()` takes all comments away. A range reads HTML as its place would.
const RUNTIME = `self.$dotwire=(index,html)=>{
const marks=new Map,walker=document.createTreeWalker(document,128),range=new Range;
while(walker.nextNode())if(/^.?dotwire:/.test(walker.currentNode.data))marks.set(walker.currentNode.data,walker.currentNode);
if(index===undefined){marks.forEach(mark=>mark.remove());delete self.$dotwire;return}
range.setStartAfter(marks.get("dotwire:"+index));range.setEndBefore(marks.get("/dotwire:"+index));
range.deleteContents();range.insertNode(range.createContextualFragment(html))}`.replaceAll("\n", "")

const placeOf = (index: number | string): string => `<!--dotwire:${index}-->`
const between = (index: number | string, html: string): string =>
  `${placeOf(index)}${html}<!--/dotwire:${index}-->`

const filled = ({ body, parts }: Page): string =>
  body.replace(/<!--dotwire:(\d+)-->/g, (_place, index: string) =>
    between(index, parts[+index] ?? ""),
  )

function attributeChanges(tag: "html" | "body", sent: Page, page: Page): string {
  const element = tag === "html" ? "document.documentElement" : "document.body"
  const before = attributesOf(tag, sent.props[tag])
  const after = attributesOf(tag, page.props[tag])
  let code = ""

  for (const name in { ...before, ...after }) {
    const text = after[name]
    if (text === before[name]) continue
    code +=
      text === undefined
        ? `${element}.removeAttribute(${scriptLiteral(name)});`
        : `${element}.setAttribute(${scriptLiteral(name)},${scriptLiteral(text)});`
  }
  return code
}

// The comments of the body stand for the whole of it, should more than the slow parts change.
function changes(sent: Page, page: Page, marked: ReadonlySet<number>): string {
  const swap = (index: number | string, html: string): string =>
    `$dotwire(${scriptLiteral(index)},${scriptLiteral(html)});`
  const title =
    page.title === sent.title
      ? ""
      : `document.title=${scriptLiteral(unescapeHtml(page.title ?? ""))};`
  const around =
    attributeChanges("html", sent, page) +
    attributeChanges("body", sent, page) +
    page.shared
      .map((html, index) =>
        html !== sent.shared[index] && marked.has(index) ? swap(`shared${index}`, html) : "",
      )
      .join("") +
    (page.head === sent.head ? "" : swap("head", page.head)) +
    title

  if (page.body !== sent.body) return around + swap("body", filled(page))
  return (
    around +
    page.parts.map((html, index) => (html === sent.parts[index] ? "" : swap(index, html))).join("")
  )
}

/** Streams a page while `settled` is pending. Gives nothing if no view on it waits for an event. */
export function streamPage(
  run: Run,
  content: unknown,
  settled: Promise<void>,
): ReadableStream<Uint8Array> | undefined {
  const render = (): Page => renderPage(run, content, placeOf)
  let sent = render()
  if (!sent.parts.length) return undefined

  // A late part may replace one of the shared elements. The charset has to stay near the start.
  const marked = new Set<number>()
  const shared = sent.shared.map((html, index) => {
    if (!/^(<meta(?! charset)|<link|$)/.test(html)) return html
    marked.add(index)
    return between(`shared${index}`, html)
  })
  const head = between("head", sent.head)
  const start = writeStart({ ...sent, shared, head }, run.settings.embed ? HEAD_MARK : "")

  const { nonce } = run.context
  const encoder = new TextEncoder()
  const script = (code: string): string =>
    `<script${nonce ? ` nonce="${escapeHtml(nonce)}"` : ""}>document.currentScript.remove();${code}</script>`

  const pour = async (stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const send = (html: string): void => void (run.left || stream.enqueue(encoder.encode(html)))
    const update = (page: Page): void => {
      const code = changes(sent, page, marked)
      sent = page
      if (code) send(script(code))
    }

    send(start + between("body", filled(sent)) + script(RUNTIME))

    // Not at once: an event that a view starts is announced in the midst of a render.
    let isOpen = true
    let turns = 0
    const turn = (): void => {
      try {
        if (isOpen) update(render())
      } catch {
        // If it fails in the last render too, it is reported there.
      }
    }
    const off = run.dot.any("view", () => {
      // Views that start the event that they wait for would otherwise render without end.
      if (++turns <= run.settings.limit * sent.parts.length) queueMicrotask(turn)
    })

    try {
      await settled
      isOpen = false
      if (run.dot.state.events.size) await run.settle()
      if (run.left) return
      update(await renderSettled(run, render))
      send(script("$dotwire()") + embedState(run, sent) + END)
    } catch (error) {
      // The status has gone out already. What was sent stays, with its fallbacks.
      run.report(error, "(render)")
      send(script("$dotwire()") + END)
    } finally {
      off()
      run.end()
      if (!isCancelled) stream.close()
    }
  }

  let isCancelled = false
  return new ReadableStream({
    start: (stream) => void pour(stream),
    cancel(reason) {
      isCancelled = true
      run.leave(reason)
    },
  })
}
