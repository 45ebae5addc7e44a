// Makes or adopts the element of a part, and the nodes of raw markup.
import { checkName, RAW, type Props } from "../el/internal.js"
import { createHtml, currentNonce, page, unmasked, W3 } from "./dom.js"
import { contentOf, createPart, type Part } from "./part.js"
import { claim } from "./place.js"

const SPECIAL = /^(html|head|body|title|noscript|input|textarea|select|optgroup|option)$/
// Inside these, SVG and MathML give way to HTML again.
const HOLDS_HTML = /^(foreignObject|desc|title|m[inos]|mtext)$/

/** The elements that a person fills in. */
export const FIELD = /^(input|textarea|select)$/

function namespaceOf(tag: string, host: Part): string | null | false {
  if (tag === "svg") return W3 + "2000/svg"
  if (tag === "math") return W3 + "1998/Math/MathML"
  const { namespaceURI } = host.element!
  return namespaceURI !== W3 + "1999/xhtml" && !HOLDS_HTML.test(host.tag as string) && namespaceURI
}

function build(tag: string, namespace: string | null | false, { is }: Props): HTMLElement {
  if (namespace) return page().createElementNS(namespace, tag) as HTMLElement
  // A second argument slows it down, even one that is `undefined`.
  return is ? page().createElement(tag, { is: is as string }) : createHtml(tag)
}

/** Gives a part its element. Gives whether that is one of the server's. */
export function createElement(part: Part, props: Props): boolean {
  const tag = checkName(part.tag as string)
  const namespace = namespaceOf(tag, part.host)

  part.special = SPECIAL.test(tag)
  if (tag === "html" || tag === "body") {
    part.element = page().querySelector(tag)!
    return false
  }
  part.detached = tag === "head" || (tag === "title" && !namespace)

  let adopted = part.detached ? undefined : (claim(part.host, tag) as HTMLElement | undefined)
  // What was typed in another field is not for this one.
  if (
    adopted &&
    FIELD.test(tag) &&
    (adopted as HTMLInputElement).name !== String(props.name || "")
  ) {
    adopted.remove()
    adopted = undefined
  }
  const element = adopted ?? build(tag, namespace, props)
  part.dom = element
  part.element = unmasked(element)

  if (adopted) {
    // With scripts on, a parser reads the content of `<noscript>` as text. In an element that is
    // given no children, all belongs to other scripts.
    const hasContent = tag === "textarea" || (tag !== "noscript" && "children" in props)
    if (hasContent) part.unclaimed = unmasked(contentOf(part)).firstChild
  } else if (tag === "script" || tag === "style") {
    element.nonce = currentNonce()
    // Scripts run in their order, as they do in HTML.
    if (tag === "script") (element as HTMLScriptElement).async = false
  }
  return !!adopted
}

/** Gives a part for each node of some markup. */
export function parseRaw(part: Part, html: string): Part[] {
  const { host } = part
  // Markup is read in the light of the element around it, as in a table or in SVG.
  const context = host.element!.cloneNode() as Element
  context.innerHTML = html
  return [...unmasked(contentOf({ tag: host.tag, dom: context })).childNodes].map((node) => {
    const { nodeName, nodeValue } = unmasked(node)
    const found = claim(host, nodeName, nodeValue)
    if (found && unmasked(found).isEqualNode(node)) node = found
    else if (found) unmasked(found).remove()
    return createPart(RAW, 0, part, node)
  })
}
