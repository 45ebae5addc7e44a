import { stringify } from "devalue"
import { dotError, messageOf } from "../../shared/errors.js"
import { valueAt } from "../../state/path/read.js"
import { routesOf } from "../controller/routes.js"
import type { Snapshot } from "../controller/snapshot.js"
import { isNode } from "../el/node.js"
import type { ViewProps } from "../view/types.js"
import type { Run } from "./run.js"

const viewOf = (content: unknown): ViewProps | undefined =>
  isNode(content) && typeof content.tag === "function" && "view" in content.tag
    ? (content.props as ViewProps)
    : undefined

function encode(snapshot: Snapshot): string {
  try {
    return stringify(snapshot)
  } catch (cause) {
    // A view whose argument cannot travel is made again by its controller.
    if (snapshot.view) return encode({ ...snapshot, view: undefined })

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

/** Writes the script, which is data and never runs, from which the browser takes over a page. */
export function embedState({ dot, settings, context }: Run, content: unknown): string {
  const { embed } = settings
  if (!embed) return ""
  const { store, handover } = dot.state
  const paths = embed === true ? Object.keys(store as object).map((key) => [key]) : embed

  // devalue writes each `<` as an escape, so no stored text can end the script.
  const text = encode({
    version: 1,
    store: paths.map((keys) => [keys, valueAt(store, keys)]),
    handover: handover as object,
    routes: [...routesOf(dot)].map(({ route, method }) => ({ route, method })),
    view: viewOf(content),
    repeatable: context.request.method === "GET",
  })
  return `<script type="application/json" data-dotwire>${text}</script>`
}
