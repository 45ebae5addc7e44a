import { createElement, type ComponentType, type ReactElement } from "react"
import { invalid } from "../../../util/errors.js"
import { createNode, isNode, raw, type Component } from "../../../web/el/internal.js"
import { useEffect, useId, useRef } from "../../../web/view/index.js"
import { scopeOf } from "../../../web/view/internal.js"
import { DotProvider } from "../provider.js"
import { openRoot, PREFIX, type IslandRoot } from "./root.js"

/** React's `renderToString`. */
type WriteHtml = (element: ReactElement, options: { identifierPrefix: string }) => string

// An element of its own, which no other can adopt, and which is allowed even inside a paragraph.
const TAG = "dotwire-island"
const STYLE = "display:contents"

function checkProps(props: object): void {
  for (const [name, value] of Object.entries(props)) {
    if (Array.isArray(value) ? value.some(isNode) : isNode(value)) {
      throw invalid(`An island's ${name} cannot be a node of dotwire: give it text or React's own`)
    }
  }
}

/** Makes the component that stands for a React component. */
export function createIsland<Own extends object>(
  component: ComponentType<Own>,
  writeHtml: WriteHtml,
): Component<Own> {
  // What `memo`, `forwardRef` and `lazy` give is an object.
  if (typeof component !== "function" && !(component as { $$typeof?: symbol } | null)?.$$typeof) {
    throw invalid("island takes a React component")
  }

  return function Island(props) {
    checkProps(props)
    const scope = scopeOf("An island")
    const { dot } = scope
    const prefix = useId()
    const own = createElement(component, props)
    // React hydrates later, when the store may have been written.
    const serverState = dot?.state.store
    const element = dot ? createElement(DotProvider, { dot, serverState }, own) : own

    if (!("run" in scope)) {
      const children = raw(writeHtml(element, { identifierPrefix: prefix }))
      return createNode(TAG, { style: STYLE, [PREFIX]: prefix, children })
    }

    const part = scope.running!
    const ref = useRef<HTMLElement>(null)
    const root = useRef<IslandRoot>()
    useEffect(() => {
      if (root.current) root.current.update(element)
      else
        root.current = openRoot(ref.current!, element, prefix, (error) => scope.fail(error, part))
    })
    useEffect(() => () => root.current?.unmount(), [])
    // Without children, what is inside is React's.
    return createNode(TAG, { style: STYLE, ref })
  }
}
