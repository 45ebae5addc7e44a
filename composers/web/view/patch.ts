// Brings parts, and their DOM, in line with nodes. A first draw is a patch from nothing.
import {
  invalidChild,
  isNode,
  needsRaw,
  RAW,
  valueOf,
  type DotNode,
  type Props,
} from "../el/internal.js"
import { isOtherField, noteChoice, patchControl, replayInput } from "./controls.js"
import { createText } from "./dom.js"
import { createElement, FIELD, parseRaw } from "./element.js"
import { contentOf, createPart, EMPTY, LIST, NONE, TEXT, type Part, type Renderer } from "./part.js"
import { claim, finish } from "./place.js"
import { patchProps } from "./props.js"

function checkText(renderer: Renderer, { dom, host }: Part): void {
  if (!dom || dom.parentNode === contentOf(host)) return
  host.rewritten = true
  host.moved = true
  renderer.hosts.add(host)
}

/** Takes a part out of the page, and ends its watchers, effects and refs. */
export function remove(renderer: Renderer, part: Part, isTop = true): void {
  const { dom, element, props, detached } = part
  part.removed = true
  renderer.forget(part)
  part.hooks?.dispose()
  if (detached || (element && !dom)) renderer.isHeadStale = true
  // The document's own elements stay, so they lose all that this part gave them.
  if (element && !dom) patchProps(renderer, part, {}, props)
  else if (element && props!.ref) patchProps(renderer, part, {}, { ref: props!.ref })
  for (const child of part.children) remove(renderer, child, isTop && !dom)

  // What is in the document's head may serve another part from now on.
  if (!isTop || !dom || detached || part.host.tag === "head") return
  if (part.tag === TEXT) checkText(renderer, part)
  renderer.removed.push(dom)
}

// A view is a function of its props, which are in its key, its argument, and what it reads.
const isSameArgument = (next: Props | undefined, old: Props | undefined): boolean =>
  next === old ||
  (next?.constructor === Object &&
    old?.constructor === Object &&
    Object.keys({ ...next, ...old }).every((name) => next[name] === old[name]))

/** Runs a component, and patches what it gives. */
export function redraw(renderer: Renderer, part: Part): void {
  patchChildren(renderer, part, renderer.run(part))
  part.hooks?.drawn()
}

function patchText(renderer: Renderer, part: Part, child: unknown): void {
  const { host } = part
  if (typeof child === "object" || typeof child === "function") throw invalidChild(child)
  if (/^script$/i.test(host.tag as string)) throw needsRaw("<script>")
  checkText(renderer, part)
  part.props = child as Props
  const text = String(child)
  const dom = (part.dom ?? claim(host, "#text", text)) as Text | undefined
  if (dom && dom.data !== text) dom.data = text
  part.dom = dom ?? createText(text)
}

// What an editable element is bound to: its one text or `raw` child. Nodes are not bound.
function boundOf(props: Props): string | undefined {
  const { children } = props
  const editable = props.contenteditable ?? props.contentEditable
  if (!editable || editable === "false" || !("children" in props)) return undefined
  if (isNode(children) && children.tag === RAW) return children.props.html as string
  return Object(children) === children ? undefined : String(children ?? "")
}

// A person makes nodes of their own in an editable element. They stay until it is to show another text.
function keepsEdits(renderer: Renderer, part: Part, props: Props, old: Props): boolean {
  const before = boundOf(old)
  if (before === undefined) return false
  const element = part.element!
  const shown = isNode(props.children)
    ? [element.innerHTML]
    : [element.textContent, element.innerText]
  if ([before, ...shown].includes(boundOf(props)!)) return true
  patchChildren(renderer, part, null)
  element.replaceChildren()
  return false
}

// Most elements that are drawn again need no more than this.
function patchPlain(renderer: Renderer, part: Part, props: Props, old: Props | undefined): void {
  part.props = props
  patchProps(renderer, part, props, old)
  patchChildren(renderer, part, props.children)
  if (part.moved) renderer.hosts.add(part)
}

function patchElement(renderer: Renderer, part: Part, props: Props): void {
  const tag = part.tag as string
  if (part.element && FIELD.test(tag) && isOtherField(renderer, part, props)) {
    remove(renderer, part)
    Object.assign(part, createPart(tag, part.key, part.parent), { choice: undefined })
  }

  const old = part.element && part.props
  part.props = props
  const isAdopted = !old && createElement(part, props)
  if (renderer.pages === 1 && !old && !isAdopted && part.dom && !part.detached) {
    renderer.hasBuilt ||= part.host.element!.isConnected
  }
  if (tag === "select" && (old || isAdopted)) noteChoice(renderer, part)
  if (isAdopted && FIELD.test(tag)) replayInput(renderer, part)

  // A person may have opened or closed it already.
  const known = isAdopted && tag === "details" ? { open: props.open } : old
  patchProps(renderer, part, props, known)
  if (tag !== "noscript" && !(old && keepsEdits(renderer, part, props, old))) {
    patchChildren(renderer, part, (tag === "textarea" ? valueOf(props) : null) ?? props.children)
  }

  if (part.special) {
    if (part.detached || !part.dom) renderer.isHeadStale = true
    else patchControl(part, props, old)
  }
  if (!old && part.dom) finish(part)
  else if (part.moved) renderer.hosts.add(part)
}

function patch(renderer: Renderer, part: Part, child: unknown): void {
  const { tag, props: old } = part

  if (tag === EMPTY) return
  if (tag === LIST) return patchChildren(renderer, part, child)
  if (tag === TEXT) return child === old ? undefined : patchText(renderer, part, child)

  const { props } = child as DotNode
  if (props === old) return
  if (part.element && !part.special && !part.editable) return patchPlain(renderer, part, props, old)
  if (tag !== RAW && typeof tag !== "function") return patchElement(renderer, part, props)
  part.props = props

  if (typeof tag === "function") {
    const isSame = "view" in tag && old && isSameArgument(props.arg as Props, old.arg as Props)
    if (!isSame) redraw(renderer, part)
  } else if (props.html !== old?.html) {
    const parts = parseRaw(part, props.html as string)
    patchChildren(renderer, part, null)
    part.children = parts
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
  // Of its full length at once: an array that grows keeps room for many more.
  const parts = new Array<Part>(list.length)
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
    parts[index] = part
  }

  for (const part of old) {
    if (part.kept) part.kept = false
    else remove(renderer, part)
  }
  return parts
}

const fits = (part: Part, child: unknown, index: number): boolean =>
  part.tag === tagOf(child) && part.key === keyOf(child, index)

function allFit(parts: readonly Part[], list: readonly unknown[]): boolean {
  let index = 0
  while (index < parts.length && fits(parts[index]!, list[index], index)) index++
  return index === parts.length && index === list.length
}

function patchOne(renderer: Renderer, part: Part, child: unknown): void {
  try {
    patch(renderer, part, child)
  } catch (error) {
    const isCaught = renderer.fail(error, part)
    if (!isCaught && part.host.unclaimed && !part.dom) part.host.failed = part
  }
}

/** Matches content with the children of a part, by key or else by position, and patches each. */
export function patchChildren(renderer: Renderer, parent: Part, content: unknown): void {
  const old = parent.children
  const isList = Array.isArray(content)

  // Most redraws leave the shape as it was, and most parts have one child.
  if (!isList && old.length === 1 && fits(old[0]!, content, 0)) {
    return patchOne(renderer, old[0]!, content)
  }

  const list: readonly unknown[] = isList ? content : content == null ? NONE : [content]
  if (!allFit(old, list)) parent.children = match(renderer, parent, list)

  const parts = parent.children
  const { isShifted } = renderer
  for (let index = 0; index < parts.length; index++) {
    renderer.isShifted = isShifted || parts[index] !== old[index]
    patchOne(renderer, parts[index]!, list[index])
  }
  renderer.isShifted = isShifted
}
