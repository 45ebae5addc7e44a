import { invalid } from "../../util/errors.js"
import {
  attributeOf,
  attributeText,
  chooses,
  invalidChild,
  isNode,
  needsRaw,
  RAW,
  valueOf,
  type Component,
  type DotNode,
  type Props,
} from "../el/internal.js"
import type { ErrorBoundaryProps } from "../view/index.js"
import { BOUNDARY, type ViewProps, type ViewTag } from "../view/internal.js"
import { escapeHtml, escapeStyle, unescapeHtml, writeAttribute } from "./escape.js"
import { flatten } from "./flatten.js"
import { attributeRule, tagRule, type AttributeRule, type TagRule } from "./names.js"
import { checkpoint, inRegion, inScope, reportCaught } from "./scope.js"
import type { Place } from "./place.js"

/**
 * Writes the start tag of an element. Time goes by the number of pieces that are joined, so the
 * quote that ends a value is written with whatever follows it.
 */
export function writeStartTag(tag: TagRule, props: Props): string {
  let html = ""
  let isInValue = false

  for (const prop in props) {
    if (prop === "children") continue
    const value = props[prop]
    const rule = attributeRule(tag, prop)

    // An address that starts with a slash has no scheme to check.
    const isText = typeof value === "string" && (!rule?.isAddress || value[0] === "/")
    if (rule && (isText || typeof value === "number")) {
      html += isInValue ? rule.afterValue : html ? rule.afterValue.slice(1) : rule.first
      html += isText ? escapeHtml(value) : value
      isInValue = true
    } else if (value != null && !isOverruled(prop, props)) {
      const attribute = writeOther(tag, rule, prop, value)
      if (!attribute) continue
      html += (isInValue ? '"' : html ? "" : tag.open) + attribute
      isInValue = false
    }
  }
  return html ? html + (isInValue ? '">' : ">") : tag.bare
}

const isOverruled = (prop: string, { value, checked }: Props): boolean =>
  prop === "defaultValue" ? value != null : prop === "defaultChecked" && checked != null

function writeOther(
  tag: TagRule,
  rule: AttributeRule | null,
  prop: string,
  value: unknown,
): string {
  if (rule && typeof value === "boolean") return value ? rule.whenTrue : rule.whenFalse
  const name = rule ? prop : attributeOf(tag.name, prop)
  return name ? writeAttribute(name, attributeText(tag.name, name, value)) : ""
}

// An option without a value stands for its text.
const optionValue = (props: Props, content: string): string =>
  attributeText("option", "value", props.value) ??
  unescapeHtml(content.replace(/<[^>]*>/g, ""))
    .replace(/[\t\n\f\r ]+/g, " ")
    .replace(/^ | $/g, "")

const UNMARKED = /^(head|title|script|style|textarea|option|template|noscript)$/

function writeSpecial(rule: TagRule, props: Props, place: Place): string {
  const { name } = rule
  const { page, foreign } = place
  let { children } = props

  if (page && !place.unmarked && UNMARKED.test(name)) place = { ...place, unmarked: true }
  if (page && !foreign) {
    if (name === "html" || name === "body") {
      Object.assign(page.props[name], props)
      return write(children, place)
    }
    if (name === "head" || name === "title") {
      const content = write(children, place)
      if (name === "head") page.heads.push(content)
      else page.title = content
      return ""
    }
  }

  if (name === "svg" || name === "math") place = { ...place, foreign: true }
  else if (name === "foreignobject") place = { ...place, foreign: false }
  else if (name === "select") place = { ...place, chosen: valueOf(props) }
  else if (name === "textarea") children = valueOf(props) ?? children
  else if (name === "script" || name === "style") {
    if (name === "script" || !foreign) place = { ...place, within: name }
    if (page?.nonce) props = { nonce: page.nonce, ...props }
  }

  // The browser draws nothing in there.
  let content =
    name === "noscript" ? inRegion("-", () => write(children, place)) : write(children, place)

  if (name === "style" && !foreign) {
    // Once more on the whole, since two children may spell a tag between them.
    content = content.replace(/<(?=\/style)/gi, "\\3c ")
  } else if (name === "script" && /<\/script|<!--/i.test(content)) {
    throw invalid('A <script> cannot hold "</script" or "<!--": write its "<" as \\u003c')
  } else if (name === "option" && place.chosen != null) {
    props = { ...props, selected: chooses(place.chosen, optionValue(props, content)) }
  } else if (content[0] === "\n" && /^(pre|listing|textarea)$/.test(name)) {
    // A parser drops the first line feed of these.
    content = "\n" + content
  }
  return writeStartTag(rule, props) + content + rule.close
}

function writeSlow(node: DotNode, place: Place): string {
  const tag = node.tag as ViewTag
  const writeHere = (content: unknown): string => write(content, place)
  return inRegion(tag.view, () =>
    place.page ? place.page.slow(node, writeHere, place) : writeHere(tag(node.props as ViewProps)),
  )
}

function writeBoundary(props: Props, place: Place): string {
  const { children, fallback } = props as unknown as ErrorBoundaryProps
  const undo = checkpoint(place.page)
  try {
    return write(children, { ...place, guarded: true })
  } catch (error) {
    undo()
    reportCaught(error, props.id as string)
    // There is nothing to try again until the page is hydrated.
    const retry = (): void => {}
    return write(fallback(error, retry), place)
  }
}

function writeNode(node: DotNode, place: Place): string {
  const { tag, props } = node
  if (typeof tag === "function") {
    return "fallback" in tag ? writeSlow(node, place) : write((tag as Component)(props), place)
  }
  if (tag === RAW) return String(props.html)
  if (tag === BOUNDARY) return writeBoundary(props, place)

  const rule = tagRule(tag as string)
  if (place.top && rule.name !== "html" && rule.name !== "body") {
    if (rule.name !== "head" && rule.name !== "title") place.page!.count++
    place = { ...place, top: false }
  }
  if (rule.isSpecial) return writeSpecial(rule, props, place)

  const start = writeStartTag(rule, props)
  const content = write(props.children, place)
  if (!rule.isVoid || place.foreign) return start + content + rule.close
  if (content) throw invalid(`<${rule.name}> is a void element and takes no children`)
  return start
}

// The collector would copy each small piece of a long list, twice, so they are merged as it grows.
const STRETCH = 16_384

function writeList(children: readonly unknown[], place: Place): string {
  let html = ""
  let stretch = ""

  for (let index = 0; index < children.length; index++) {
    const piece = write(children[index], place)
    stretch += piece
    if (stretch.length < STRETCH) continue
    // A long piece has been merged by its own lists. Each list around it would copy it again.
    html += piece.length < STRETCH ? flatten(stretch) : stretch
    stretch = ""
  }
  return html + stretch
}

/** Writes any child as HTML. */
export function write(child: unknown, place: Place): string {
  if (typeof child === "string") {
    if (!place.within || !child) return escapeHtml(child)
    if (place.within === "script") throw needsRaw("<script>")
    // A last `<` could start a tag with the next child.
    return escapeStyle(child).replace(/<$/, "\\3c ")
  }
  if (child == null || typeof child === "boolean") return ""
  if (isNode(child)) return writeNode(child, place)
  if (Array.isArray(child)) return writeList(child, place)
  if (typeof child !== "number" && typeof child !== "bigint") throw invalidChild(child)
  return place.within ? write("" + child, place) : "" + child
}

/** Writes a node as HTML, running its components and views. */
export const renderToString = (node: unknown): string => inScope(() => write(node, {}))
