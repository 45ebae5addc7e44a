import { stringify, type StringifyOptions } from "devalue"
import { valueAt } from "../../state/path/internal.js"
import { dotError, messageOf } from "../../util/errors.js"
import { routesOf, tablesOf, type Outline, type Snapshot } from "../controller/internal.js"
import { attributesOf, isNode } from "../el/internal.js"
import type { ViewProps } from "../view/internal.js"
import { scriptLiteral, unescapeHtml } from "./escape.js"
import { recordOf, type Written } from "./head.js"
import { survivesJson } from "./json.js"
import { renderPage } from "./page.js"
import type { Run } from "./run.js"

// A script that runs, or an instruction to go elsewhere.
const ACTIVE = /<script(?![^>]*type="[^"]*json")|http-equiv="refresh"/i

/** Whether a page does more than show itself, so that its HTML is of use only in a full load. */
export const isActive = ({ head, body }: Written): boolean => ACTIVE.test(head + body)

/** Gives what names the view that a controller returned, if it returned one. */
export function viewOf(content: unknown): ViewProps | undefined {
  if (!isNode(content) || typeof content.tag !== "function" || !("view" in content.tag)) return
  const { name, prop, arg } = content.props as ViewProps
  return (arg === undefined ? { name, prop } : { name, prop, arg }) as ViewProps
}

// devalue writes the whole buffer of a typed array, which may hold what is not the page's to tell.
const OWN_BYTES: StringifyOptions = {
  operations: {
    viewInfo({ buffer, byteOffset, byteLength, length }: Uint8Array) {
      const isWhole = byteLength === buffer.byteLength
      const own = isWhole
        ? buffer
        : new Uint8Array(new Uint8Array(buffer, byteOffset, byteLength)).buffer
      return { buffer: own, byteOffset: 0, byteLength, length, bufferByteLength: byteLength }
    },
  },
}

// JSON is several times faster. Both write each `<` as an escape, so no text can end the script.
function encode(snapshot: Snapshot): string {
  try {
    return survivesJson(snapshot)
      ? scriptLiteral(snapshot)
      : stringify(snapshot, undefined, OWN_BYTES)
  } catch (cause) {
    // A view whose argument cannot travel is made again by its controller.
    const { view, ...rest } = snapshot
    if (view) return encode(rest)

    const place = String((cause as { path?: string }).path).replace(
      /^\.store\[(\d+)\]\[1\]/,
      (_all, index: string) => snapshot.store[Number(index)]![0].join("."),
    )
    throw dotError(
      "DOT_ENCODING",
      `The state at "${place}" cannot go to the browser (${messageOf(cause)}): leave it out of embed`,
      { cause },
    )
  }
}

// The document has the head of a page and that of its layout as one, so the page is written alone.
function outlineOf(run: Run, content: unknown): Outline {
  const { head, title, props, defaults } = renderPage(run, content)
  const outline = {
    head,
    html: attributesOf("html", props.html),
    body: attributesOf("body", props.body),
  }
  return title === defaults.title ? outline : { ...outline, title: unescapeHtml(title!) }
}

/** Writes the script, which is data and never runs, from which the browser takes over a page. */
export function embedState(run: Run, page: Written): string {
  const { dot, settings, context, answer } = run
  const { embed } = settings
  if (!embed) return ""
  const { store, handover } = dot.state
  const paths = embed === true ? Object.keys(store as object).map((key) => [key]) : embed

  // What is `undefined` is left out, which reads the same and keeps to what JSON can hold.
  const snapshot: Snapshot = {
    version: 1,
    store: paths.map((keys) => {
      const value = valueAt(store, keys)
      return value === undefined ? [keys] : [keys, value]
    }),
    handover: handover as object,
    routes: [...routesOf(dot)]
      .filter((each) => !tablesOf(dot)?.routes.has(each))
      .map(({ route, method }) => ({ route, method })),
    repeatable: context.request.method === "GET",
  }
  const view = viewOf(answer?.content)
  if (answer?.layout) snapshot.layout = answer.layout
  if (answer?.isMarked && !isActive(page)) snapshot.outline = outlineOf(run, answer.content)
  if (view) snapshot.view = view
  // Between single quotes, JSON needs few escapes.
  const record = scriptLiteral(recordOf(page)).replace(
    /['&>]/g,
    (sign) => `&#${sign.charCodeAt(0)};`,
  )
  return `<script type="application/json" data-page='${record}' data-dotwire>${encode(snapshot)}</script>`
}
