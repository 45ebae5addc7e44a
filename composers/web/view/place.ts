// Puts the DOM nodes of parts in their place: by adopting the server's, or by moving our own.
import { chooses, valueOf } from "../el/internal.js"
import { contentOf, type Part } from "./part.js"

const dropUnclaimed = (host: Part, until: ChildNode | null): void => {
  while (host.unclaimed && host.unclaimed !== until) {
    const node = host.unclaimed
    host.unclaimed = node.nextSibling
    node.remove()
  }
}

/** Adopts the server's next node of this name, if there is one. With `text`, a text node. */
export function claim(host: Part, name: string, text?: string | null): ChildNode | undefined {
  host.moved = true
  let node = host.unclaimed
  while (node && node.nodeName.toLowerCase() !== name.toLowerCase()) {
    // Text is cheap to make, and not worth the elements that a search would pass over.
    node = text ? null : node.nextSibling
  }
  if (!node) return undefined

  dropUnclaimed(host, node)
  // In HTML, neighbouring texts are one.
  if (text && node.nodeType === 3 && (node as Text).length > text.length) {
    ;(node as Text).splitText(text.length)
  }
  host.unclaimed = node.nextSibling
  return node
}

const hasFocus = (node: Node): boolean => node.contains(document.activeElement)

// Nodes before `next` are in order. One that is passed over gets moved when its turn comes. A move
// takes the focus away, so the node that has it stays, and the others go around it.
function arrange(parts: readonly Part[], parent: Node, next: Node | null): Node | null {
  for (const { dom, children, detached } of parts) {
    if (detached) continue
    if (!dom) next = arrange(children, parent, next)
    else if (
      next &&
      (dom === next || hasFocus(dom) || (next.nextSibling === dom && !hasFocus(next)))
    ) {
      next = dom.nextSibling
    } else parent.insertBefore(dom, next)
  }
  return next
}

/** Completes an element after its children were drawn. */
export function finish(host: Part): void {
  const element = host.dom as HTMLSelectElement
  dropUnclaimed(host, null)
  if (host.moved) {
    host.moved = false
    const parent = contentOf(element)
    arrange(host.children, parent, parent.firstChild)
  }

  if (host.tag === "title" && host.detached && document.title !== element.textContent) {
    document.title = element.textContent
  }
  if (host.tag === "optgroup" && host.host.tag === "select") choose(host.host)
  if (host.tag === "select") choose(host)
}

function choose({ dom, props }: Part): void {
  const value = valueOf(props!)
  for (const option of value == null ? [] : (dom as Element).querySelectorAll("option")) {
    option.toggleAttribute("selected", chooses(value, option.value))
  }
}
