/// <reference lib="dom" preserve="true" />
import type { CommonAttributes, GlobalAttributes, OwnAttributes } from "./attribute-types.js"
import type { Component, DotNode } from "./node.js"

type Html = {
  [Tag in keyof HTMLElementTagNameMap]: CommonAttributes<HTMLElementTagNameMap[Tag]> &
    GlobalAttributes &
    (Tag extends keyof OwnAttributes ? Partial<OwnAttributes[Tag]> : unknown)
}

// SVG, MathML and custom elements take any attribute.
type Open<Target> = CommonAttributes<Target> & Record<string, unknown>
type Foreign<Tags> = {
  [Tag in Exclude<keyof Tags, keyof Html | `${string}-${string}`>]: Open<Tags[Tag]>
}

/** The types by which the compiler checks JSX. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- The compiler looks for a namespace.
export declare namespace JSX {
  type Element = DotNode
  type ElementType = keyof IntrinsicElements | Component<never>
  interface ElementChildrenAttribute {
    children: unknown
  }
  interface IntrinsicAttributes {
    key?: string | number | undefined
  }
  interface IntrinsicElements
    extends Html, Foreign<SVGElementTagNameMap>, Foreign<MathMLElementTagNameMap> {
    [custom: `${string}-${string}`]: Open<HTMLElement>
  }
}
