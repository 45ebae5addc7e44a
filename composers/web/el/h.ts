import { invalid } from "../../util/errors.js"
import type { JSX } from "./jsx.js"
import { createNode, isNode, type Component, type DotNode, type Props } from "./node.js"

type Keyed = JSX.IntrinsicAttributes

// JSX lets these pass by itself: `aria-label`, `data-id`.
type Hyphenated = { [name: `${string}-${string}`]: unknown }

/** Describes an element. Text and attribute values stay text. */
export function h<Tag extends string>(
  tag: Tag,
  props?:
    | (Tag extends keyof JSX.IntrinsicElements ? JSX.IntrinsicElements[Tag] & Hyphenated : Props)
    | null,
  ...children: unknown[]
): DotNode
/** Describes a component, which runs when the node is drawn. */
export function h<Own>(
  tag: Component<Own>,
  props?: NoInfer<Omit<Own, "children"> & Keyed & { children?: unknown }> | null,
  ...children: unknown[]
): DotNode
export function h(tag: DotNode["tag"], props?: object | null, ...children: unknown[]): DotNode {
  if (props && (typeof props !== "object" || Array.isArray(props) || isNode(props))) {
    throw invalid("h takes props or null before its children")
  }
  const { key, ...rest } = (props ?? {}) as Record<string, unknown>
  if (children.length) rest.children = children.length > 1 ? children : children[0]
  return createNode(tag, rest, key)
}
