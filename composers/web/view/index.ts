/**
 * Defines views: events that return a node, which redraws when a store path that it read changes.
 *
 * @example
 * const dot = createDot().add(store({ count: 0 })).add(view)
 * dot.view("counter", () => h("output", null, dot.get("count")))
 * const unmount = dot.mount(document.body, "counter")
 * @module
 */
import type { Dot, Prop } from "../../../kernel/index.js"
import { defineComposer, own, provide, rootOf } from "../../compose/index.js"
import { store, type StoreApi } from "../../state/store/index.js"
import { toKeys } from "../../state/store/internal.js"
import { checkFunction, checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { el, type ElApi } from "../el/index.js"
import { createNode, isNode, type Child } from "../el/internal.js"
import { defineEvent } from "./define.js"
import { mountOn } from "./mount.js"
import { viewContextOf, type ViewContext } from "./context.js"
import { unmasked } from "./dom.js"
import { scope, type HtmlScope } from "./scope.js"
import { follow } from "./slow.js"
import type { ViewApi, ViewOptions, ViewProps, ViewTag } from "./types.js"

export { ErrorBoundary, type ErrorBoundaryProps } from "./boundary.js"
export { useEffect, useId, useRef, useState, type SetState } from "./hooks.js"
export type { ViewApi, ViewOptions } from "./types.js"

type Draw = (prop: Prop, arg: unknown, dot: Dot) => Child

// Views may read through any `dot` that they close over, so it is the instance's `get` that tells.
function trackReads(dot: Dot): void {
  const context = viewContextOf(dot)
  const root = rootOf(dot) as Dot<object, StoreApi>
  const members = root as unknown as { get: (...parts: unknown[]) => unknown }
  const { get } = members

  // Named first: V8 takes a function that is written straight into a property for long-lived, and
  // would keep each request's instance with it until a full collection.
  const tracked = (...parts: unknown[]): unknown => {
    context.depend?.((redraw) => root.watch(toKeys(parts), redraw))
    return get(...parts)
  }
  members.get = tracked
  own(dot, () => {
    members.get = get
  })
}

function succeed(context: ViewContext, name: string, tag: ViewTag | undefined): void {
  if (!context.mounts) return
  context.successors ??= new Map()
  context.successors.set(name, tag)
  context.mounts.forEach((refresh) => refresh(name))
}

function defineView(caller: Dot, name: string, draw: Draw, options: ViewOptions = {}): () => void {
  checkFunction("A view", draw)
  checkOptions("view", options, ["until", "fallback"])
  const { until, fallback } = options
  if ("fallback" in options && !until) throw invalid("A view's fallback needs until")

  const context = viewContextOf(caller)
  let isRemoved = false

  const tag: ViewTag = (props: ViewProps) => {
    if (isRemoved) return context.successors?.get(name)?.(props)
    if (scope.current) (scope.current as HtmlScope).dot ??= caller
    if (until) context.depend?.((redraw) => rootOf(caller).on(["view", name], redraw))
    return isMissing?.() ? fallback : draw(props.prop, props.arg, caller)
  }
  tag.view = name
  if (until) tag.fallback = fallback

  const undo = defineEvent(
    caller,
    name,
    // With its path as the key, each view in a list is told from the others.
    (prop, arg) =>
      createNode(tag, { name, prop, arg }, prop.length ? name + "\0" + prop.join("\0") : undefined),
    () => {
      isRemoved = true
      unfollow?.()
      succeed(context, name, undefined)
    },
  )
  if (context.successors?.has(name)) succeed(context, name, tag)
  const [isMissing, unfollow] = until ? follow(caller, name, until) : []
  return undo
}

function mount(
  caller: Dot,
  container: Element | null,
  name: string,
  ...rest: unknown[]
): () => void {
  if (!container || unmasked(container).nodeType !== 1)
    throw invalid("mount needs an element as its container")
  const node = caller(name, ...rest)
  if (!isNode(node)) throw invalid(`No view is named "${name}"`)

  const mounted = mountOn(caller, container)
  mounted.draw(node)
  return mounted.unmount
}

/** Adds `dot.view` and `dot.mount`, and with them `el` and `store`. */
export const view = defineComposer<{ api: ViewApi & ElApi }>({
  id: "dotwire/view",
  name: "view",
  needs: [el, store],
  setup(dot) {
    provide(dot, { view: defineView, mount })
    trackReads(dot)
  },
})

export default view
