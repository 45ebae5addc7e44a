// Brings parts, and their DOM, in line with nodes. A first draw is a patch from nothing.
import {
  checkName,
  invalidChild,
  isNode,
  needsRaw,
  RAW,
  valueOf,
  type DotNode,
  type Props,
} from "../el/internal.js"
import { contentOf, type Renderer, type Part } from "./part.js"
import { claim, finish } from "./place.js"
import { patchControl, patchProps } from "./props.js"

const EMPTY = 0
const TEXT = 1
const LIST = 2
const W3 = "http://www.w3.org/"
const SPECIAL = /^(html|body|title|noscript|input|textarea|select|optgroup|option)$/
const NONE: readonly Part[] = []

/** Makes a part. All fields are set now, so that every part has one shape. */
export const createPart = (
  tag: unknown,
  key: Part["key"],
  parent?: Part,
  dom?: ChildNode,
): Part => ({
  tag,
  key,
  depth: parent ? parent.depth + 1 : 0,
  host: (parent?.dom ? parent : parent?.host)!,
  children: NONE,
  props: undefined,
  dom,
  element: undefined,
  kept: false,
  moved: false,
  detached: false,
  special: false,
  unclaimed: undefined,
  listeners: undefined,
  stops: undefined,
})

/** Takes a part out of the page, and ends its watchers and refs. */
export function remove(renderer: Renderer, part: Part, isTop = true): void {
  const { dom, element, props } = part
  renderer.forget(part)
  // The document's own elements stay, so they lose all that this part gave them.
  if (element && !dom) patchProps(renderer, part, {}, props)
  else if (element && props!.ref) patchProps(renderer, part, {}, { ref: props!.ref })
  for (const child of part.children) remove(renderer, child, isTop && !dom)
  if (isTop) dom?.remove()
}

// A view is a function of its props, which are in its key, its argument, and what it reads.
const isSameArgument = (next: Props | undefined, old: Props | undefined): boolean =>
  next === old ||
  (next?.constructor === Object &&
    old?.constructor === Object &&
    Object.keys({ ...next, ...old }).every((name) => next[name] === old[name]))

function createElement(part: Part, tag: string): void {
  const { host } = part
  const { namespaceURI } = host.dom as Element
  const namespace =
    tag === "svg"
      ? W3 + "2000/svg"
      : tag === "math"
        ? W3 + "1998/Math/MathML"
        : host.tag !== "foreignObject" && namespaceURI !== W3 + "1999/xhtml" && namespaceURI

  part.special = SPECIAL.test(tag)
  if (tag === "html" || tag === "body") {
    part.element = document.querySelector(tag)!
    return
  }
  if (tag === "head" || (tag === "title" && !namespace)) part.detached = true

  const adopted = part.detached ? undefined : claim(host, checkName(tag))
  part.element = (adopted ??
    (namespace
      ? document.createElementNS(namespace, tag)
      : document.createElement(tag))) as HTMLElement
  part.dom = part.element
  // With scripts on, a parser reads the content of `<noscript>` as text.
  if (adopted && tag !== "noscript") part.unclaimed = contentOf(adopted).firstChild
}

function patchRaw(renderer: Renderer, part: Part, html: string): void {
  const { host } = part
  // Markup is read in the light of the element around it, as in a table or in SVG.
  const context = host.dom!.cloneNode() as Element
  context.innerHTML = html
  patchChildren(renderer, part, [])
  part.children = [...contentOf(context).childNodes].map((node) => {
    const found = claim(host, node.nodeName, node.nodeValue)
    if (found?.isEqualNode(node)) node = found
    else found?.remove()
    return createPart(RAW, 0, part, node)
  })
}

function patch(renderer: Renderer, part: Part, child: unknown): void {
  const { tag, host, props: old } = part

  if (tag === EMPTY) return
  if (tag === LIST) return patchChildren(renderer, part, child)
  if (tag === TEXT) {
    if (child === old) return
    if (typeof child === "object" || typeof child === "function") throw invalidChild(child)
    if (/^script$/i.test(host.tag as string)) throw needsRaw("<script>")
    part.props = child as Props
    const text = String(child)
    part.dom ??= claim(host, "#text", text) ?? document.createTextNode(text)
    const dom = part.dom as Text
    if (dom.data !== text) dom.data = text
    return
  }

  const { props } = child as DotNode
  if (props === old) return
  part.props = props

  if (tag === RAW) {
    if (props.html !== old?.html) patchRaw(renderer, part, props.html as string)
  } else if (typeof tag === "function") {
    if (!("view" in tag && old && isSameArgument(props.arg as Props, old.arg as Props))) {
      patchChildren(renderer, part, renderer.run(part))
    }
  } else {
    if (!part.element) createElement(part, tag as string)
    patchProps(renderer, part, props, old)
    // Most redrawn elements need no more than this.
    if (old && !part.special) {
      patchChildren(renderer, part, props.children)
      if (part.moved) finish(part)
      return
    }
    if (tag !== "noscript") {
      patchChildren(renderer, part, (tag === "textarea" ? valueOf(props) : null) ?? props.children)
    }
    if (part.dom) finish(part)
    if (old) patchControl(part, props, old)
  }
}

// An empty child keeps its position, so that one which comes and goes displaces no other.
function tagOf(child: unknown): unknown {
  if (child == null || child === "" || typeof child === "boolean") return EMPTY
  return isNode(child) ? child.tag : Array.isArray(child) ? LIST : TEXT
}

const keyOf = (child: unknown, index: number): Part["key"] =>
  isNode(child) && child.key != null ? String(child.key) : index

// Gives each child the old part with its key and tag, or else a new one, and removes the others.
function match(renderer: Renderer, parent: Part, list: readonly unknown[]): Part[] {
  const old = parent.children
  const parts: Part[] = []
  let byKey: Map<unknown, Part> | undefined

  for (let index = 0; index < list.length; index++) {
    const tag = tagOf(list[index])
    const key = keyOf(list[index], index)
    let part: Part | undefined = old[index]

    if (old.length && (part?.key !== key || part.kept)) {
      byKey ??= new Map(old.map((each) => [each.key, each]))
      part = byKey.get(key)
      ;(parent.dom ? parent : parent.host).moved = true
    }
    if (part && !part.kept && part.tag === tag) part.kept = true
    else part = createPart(tag, key, parent)
    parts.push(part)
  }

  for (const part of old) {
    if (part.kept) part.kept = false
    else remove(renderer, part)
  }
  return parts
}

const fits = (part: Part, child: unknown, index: number): boolean =>
  part.tag === tagOf(child) && part.key === keyOf(child, index)

function patchOne(renderer: Renderer, part: Part, child: unknown): void {
  try {
    patch(renderer, part, child)
  } catch (error) {
    renderer.fail(error)
  }
}

/** Matches content with the children of a part, by key or else by position, and patches each. */
export function patchChildren(renderer: Renderer, parent: Part, content: unknown): void {
  let parts = parent.children
  const isList = Array.isArray(content)

  // Most redraws leave the shape as it was, and most parts have one child.
  if (!isList && parts.length === 1 && fits(parts[0]!, content, 0)) {
    return patchOne(renderer, parts[0]!, content)
  }

  const list: readonly unknown[] = isList ? content : content == null ? NONE : [content]
  if (
    parts.length !== list.length ||
    !parts.every((part, index) => fits(part, list[index], index))
  ) {
    parts = match(renderer, parent, list)
    parent.children = parts
  }
  for (let index = 0; index < parts.length; index++) patchOne(renderer, parts[index]!, list[index])
}
