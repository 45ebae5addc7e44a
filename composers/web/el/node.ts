/** Marks a node. JSON has no symbols, so no received data can pass for one. */
export const NODE = Symbol.for("dotwire.node")

/** The tag of a `raw` node. */
export const RAW = Symbol.for("dotwire.raw")

/** The attributes, listeners and children of a node. */
export type Props = Readonly<Record<string, unknown>>

/** Describes an element, a component or a view. It never changes, so it can be used many times. */
export interface DotNode {
  readonly brand: symbol
  readonly tag: string | symbol | Component<never>
  readonly props: Props
  readonly key: unknown
}

/** What can be drawn. `null`, `undefined` and booleans draw nothing. */
export type Child =
  DotNode | string | number | bigint | boolean | null | undefined | readonly Child[]

/** A function from props to content. It runs when its node is drawn. */
export type Component<Own = Props> = (props: Own) => Child

/** Makes a node from props that hold its children. */
export const createNode = (tag: DotNode["tag"], props: Props, key?: unknown): DotNode => ({
  brand: NODE,
  tag,
  props,
  key,
})

/** Whether a value is a node. */
export const isNode = (value: unknown): value is DotNode =>
  (value as Partial<DotNode> | null | undefined)?.brand === NODE

/** Groups children without an element: `<>…</>`. */
export const Fragment = (props: { children?: unknown }): Child => props.children as Child

/** Marks text as markup, to be used as it is. Never give it what a user wrote. */
export const raw = (html: string): DotNode =>
  // As among children, `null`, `undefined` and booleans draw nothing.
  createNode(RAW, { html: typeof html === "boolean" ? "" : (html ?? "") })
