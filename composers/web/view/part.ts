import type { Props } from "../el/internal.js"

/** What is drawn for one child: its DOM node, if it has one, and the parts of its children. */
export interface Part {
  readonly tag: unknown
  /** The node's key as a string, or else its index. */
  readonly key: string | number
  readonly depth: number
  /** The nearest part above that has an element. */
  readonly host: Part
  children: readonly Part[]
  /** What it was last drawn from. */
  props?: Props
  dom?: ChildNode
  /** The element that takes its attributes: `dom`, or the document's own `<html>` or `<body>`. */
  element?: HTMLElement
  /** A `<head>` or `<title>`, which is built but never put in the page. */
  detached?: boolean
  /** A control, or another element that needs more than its attributes and children. */
  special?: boolean
  /** Set while its parent's new children are matched with the old ones. */
  kept?: boolean
  /** The DOM nodes below this host may be out of order. */
  moved?: boolean
  /** The next of the server's nodes below this host that no part has adopted. */
  unclaimed?: ChildNode | null
  /** Its listeners by event type. The object itself is what the element calls. */
  listeners?: EventListenerObject & Record<string, unknown>
  /** Ends the watchers of what a component read. */
  stops?: (() => unknown)[]
}

/** What drawing needs from an instance. */
export interface Renderer {
  /** Runs a component, and redraws its part when what it read changes. */
  run(part: Part): unknown
  /** Ends that. */
  forget(part: Part): void
  /** Reports a failure, so that the rest can still be drawn. */
  fail(error: unknown): void
  /** What runs once every node is in place. */
  readonly afterwards: (() => void)[]
}

/** Gives the node that holds the children of an element. */
export const contentOf = (element: Node): Node =>
  element.nodeName === "TEMPLATE" ? (element as HTMLTemplateElement).content : element
