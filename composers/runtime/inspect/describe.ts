import type { Dot, Subscription } from "../../../kernel/index.js"
import { definitionOf, listSubscriptions, ownerOf, rootOf } from "../../compose/index.js"
import { describePath } from "../../util/paths.js"
import { pluginsOf } from "../plugin/internal.js"
import type { Inspection, ListenerInfo } from "./types.js"

const nameOf = (named: object): string => (named as { name?: string }).name || "anonymous"

/** Describes a listener in plain data that does not keep it alive. */
export const describeListener = ({ path, kind, fn, taken, dot }: Subscription): ListenerInfo => ({
  path: path.map((key) => (typeof key === "string" ? key : (key.description ?? ""))),
  kind: typeof path[0] === "symbol" ? "match" : kind,
  name: nameOf(fn),
  options: { ...taken },
  // A namespace owns its own listeners, but is no plugin.
  plugin: ownerOf(dot) === ownerOf(rootOf(dot)) ? undefined : ownerOf(dot)!.name,
})

/** Describes all that an instance holds. */
export const describeInstance = (dot: Dot): Inspection => ({
  // A defined composer is there in each form that was used, but is one composer.
  composers: [...new Set([...dot.core.composers.keys()].map(definitionOf))].map(nameOf),
  plugins: [...pluginsOf(dot)].map(([{ name, parent }, { ready }]) => ({
    name,
    parent: parent?.name,
    ready,
  })),
  listeners: listSubscriptions(dot).map(describeListener),
  pending: [...dot.state.events].map(({ name, prop }) => describePath(name, prop)),
})
