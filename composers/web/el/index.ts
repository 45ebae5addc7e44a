/**
 * Describes elements, for the server to write as HTML and for the browser to build and patch.
 *
 * @example
 * const link = h("a", { id: ["task", 7], href: "/tasks/7" }, "Write the manual")
 * dot.add(el).elFind("task", 7)
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, provide } from "../../compose/index.js"
import { h } from "./h.js"

export { h } from "./h.js"
export type { JSX } from "./jsx.js"
export { Fragment, raw, type Child, type Component, type DotNode } from "./node.js"

/** What `el` adds to an instance. */
export interface ElApi {
  /** Describes an element: the same as `h`. */
  el: typeof h
  /** Finds the element whose `id` is these props, joined with dots. On a server it is `null`. */
  elFind(...props: (string | number | readonly (string | number)[])[]): HTMLElement | null
}

/** Adds `dot.el` and `dot.elFind`. */
export const el = defineComposer<{ api: ElApi }>({
  id: "dotwire/el",
  name: "el",
  setup: (dot) =>
    provide(dot, {
      el: (_caller: Dot, ...values: [string]) => h(...values),
      elFind: (_caller: Dot, ...props: unknown[]) =>
        (globalThis.document as Document | undefined)?.getElementById(props.flat().join(".")) ??
        null,
    }),
})

export default el
