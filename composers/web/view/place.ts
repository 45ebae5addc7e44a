// Puts the DOM nodes of parts in their place: by adopting the server's, or by moving our own.
import { RAW } from "../el/internal.js"
import { choose } from "./controls.js"
import { page, unmasked } from "./dom.js"
import { contentOf, createPart, placedOf, TEXT, type Part } from "./part.js"

/** Gives up the server's nodes below a host, as far as `until`. */
export function dropUnclaimed(host: Part, until?: ChildNode): void {
  const { failed } = host
  if (failed) host.failed = undefined
  while (host.unclaimed && host.unclaimed !== (until ?? host.end)) {
    const node = host.unclaimed
    host.unclaimed = unmasked(node).nextSibling
    // What the server drew is better than nothing.
    if (failed) failed.children = [...failed.children, createPart(RAW, -1, failed, node)]
    else if (host.skipped) host.skipped.push(node)
    else unmasked(node).remove()
  }
}

/** Adopts the server's next node of this name, if there is one. With `text`, a text node. */
export function claim(host: Part, name: string, text?: string | null): ChildNode | undefined {
  host.moved = true
  let node = host.unclaimed
  while (node && node !== host.end) {
    if (unmasked(node).nodeName.toLowerCase() === name.toLowerCase()) {
      dropUnclaimed(host, node)
      // In HTML, neighbouring texts are one.
      if (name === "#text" && (node as Text).length > text!.length) {
        ;(node as Text).splitText(text!.length)
      }
      host.unclaimed = unmasked(node).nextSibling
      return node
    }
    // Text is cheap to make, and not worth the elements that a search would pass over.
    node = text ? null : unmasked(node).nextSibling
  }
  return undefined
}

const after = (node: Node): Node | null => unmasked(node).nextSibling

// Nodes before `next` are in order. One that is passed over gets moved when its turn comes. A move
// takes the focus away, so the node that has it stays, and the others go around it.
function arrange(parts: readonly Part[], parent: Node, end?: Node): void {
  const focused = page().activeElement
  const hasFocus = (node: Node): boolean => unmasked(node).contains(focused)
  let next: Node | null = parent.firstChild
  let ours: Set<Node | undefined> | undefined

  for (const { dom, element } of parts) {
    const node = element ?? unmasked(dom!)
    if (dom !== next && (end || node.parentNode)) {
      ours ??= new Set(parts.map((part) => part.dom))
      // What other scripts added stays where it is.
      while (next && !ours.has(next) && (node.parentNode || next !== end)) next = after(next)
    }
    if (next && (dom === next || hasFocus(dom!) || (after(next) === dom && !hasFocus(next)))) {
      next = node.nextSibling
    } else parent.insertBefore(dom!, next)
  }
}

function append(parts: readonly Part[], parent: Node): void {
  for (const { dom, children, detached } of parts) {
    if (!dom) append(children, parent)
    else if (!detached) parent.appendChild(dom)
  }
}

// Takes out what stands in for the texts of a host, which are then put back.
function restoreTexts(parts: readonly Part[], parent: Node): void {
  for (const node of [...parent.childNodes]) {
    const isStandIn = /^(#text|FONT|MARK|SPAN)$/.test(node.nodeName)
    if (isStandIn && !parts.some(({ dom }) => dom === node)) node.remove()
  }
  for (const { tag, dom, props } of parts) if (tag === TEXT) dom!.nodeValue = String(props)
}

/** Completes an element after its children were drawn. */
export function finish(host: Part): void {
  dropUnclaimed(host)
  if (host.moved && host.tag !== "head") {
    const parent = host.tag === "template" ? contentOf(host) : host.element!
    if (host.rewritten) {
      restoreTexts(placedOf(host.children), parent)
      host.rewritten = false
    }
    if (parent.firstChild) arrange(placedOf(host.children), parent, host.end)
    else append(host.children, parent)
  }
  host.moved = false
  if (host.tag === "select") choose(host)
}
