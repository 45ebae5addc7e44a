import type { Dot, Subscription } from "../../../kernel/index.js"
import { definitionOf, listSubscriptions, pluginOf } from "../../compose/index.js"
import { describePath } from "../../util/paths.js"
import { pluginsOf, type Entry } from "../plugin/internal.js"
import type { Inspection, ListenerInfo, PluginInfo } from "./types.js"

const nameOf = (named: object): string => (named as { name?: string }).name || "anonymous"

/** Describes a listener in plain data that does not keep it alive. */
export const describeListener = ({ path, kind, fn, taken, dot }: Subscription): ListenerInfo => ({
  path: path.map((key) => (typeof key === "string" ? key : (key.description ?? ""))),
  kind: typeof path[0] === "symbol" ? "match" : kind,
  name: nameOf(fn),
  options: { ...taken },
  plugin: pluginOf(dot),
})

function describePlugin({ name, parent, status, missing }: Entry): PluginInfo {
  // `dot.add(plugin)` in a plugin puts a shared composer between the two.
  const parentName = parent?.plugin?.name ?? (parent?.holders ? parent.parent : parent)?.name
  const info = { name, parent: parentName, ready: status === "active" }
  // Programs compare and print the entry of a plain function, for which `ready` says as much.
  const enumerable = !!missing
  return Object.defineProperties(info as PluginInfo, {
    status: { value: status, enumerable },
    missing: { value: missing ?? [], enumerable },
  })
}

// A defined composer is there in each form and copy that was used, but is one composer.
function listComposers(dot: Dot): string[] {
  const definitions = [...dot.core.composers.keys()].map(definitionOf) as { id?: string }[]
  return [...new Map(definitions.map((each) => [each.id ?? each, nameOf(each)])).values()]
}

/** Describes all that an instance holds. */
export const describeInstance = (dot: Dot): Inspection => ({
  composers: listComposers(dot),
  plugins: [...pluginsOf(dot)].map(describePlugin),
  listeners: listSubscriptions(dot).map(describeListener),
  pending: [...dot.state.events].map(({ name, prop }) => describePath(name, prop)),
})
