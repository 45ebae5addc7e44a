// Reaches the DOM in ways that a page's own content cannot disturb.

/**
 * Gives a node whose members are its own. On a form, a field named `remove` hides that method, and
 * on the document, so does a form or an image. Pass the node itself as an argument, never this.
 */
export function unmasked<Target extends Node>(node: Target): Target {
  const kind = (node as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
  if (kind !== "HTMLFormElement" && kind !== "HTMLDocument") return node
  return new Proxy(node, {
    get(_node, name) {
      const member: unknown = Reflect.get(Object.getPrototypeOf(node) as object, name, node)
      return typeof member === "function" ? (member.bind(node) as unknown) : member
    },
  })
}

let known: Document | undefined
let proxy: Document

/** Gives the document, unmasked. */
export function page(): Document {
  if (known !== document) proxy = unmasked(document)
  known = document
  return proxy
}

// These two run for each new node, where the proxy of `page` would add a tenth to the time.
const methods = (): Document => Object.getPrototypeOf(document) as Document

/** Makes an HTML element. */
export const createHtml = (tag: string): HTMLElement => methods().createElement.call(document, tag)

/** Makes a text node. */
export const createText = (text: string): Text => methods().createTextNode.call(document, text)

/** Gives an attribute of an element, which may be a form, or missing. */
export const readAttribute = (element: Element | null, name: string): string | null =>
  element && unmasked(element).getAttribute(name)

/** Gives the nonce of the document, which is the one that its policy knows. */
export const currentNonce = (): string => page().querySelector<HTMLElement>("[nonce]")?.nonce ?? ""

/** Brings an attribute from the text `old` to `text`. Gives whether the element had another. */
export function writeAttribute(
  element: HTMLElement,
  name: string,
  text: string | undefined,
  old?: string,
): boolean {
  const current = element.getAttribute(name) ?? undefined
  if (name === "class" && old && current && current !== old) {
    const ours = `${old} ${text ?? ""}`.split(/\s+/)
    const foreign = [...element.classList].filter((word) => !ours.includes(word))
    text = [text, ...foreign].join(" ").trim()
  }

  if (name === "style" && text) {
    // A Content-Security-Policy may forbid the attribute, but never this.
    if (current !== text || !element.style.length) element.style.cssText = text
  } else if (current !== text) {
    // Only what differs: setting `src` again would load a frame anew.
    if (text === undefined) element.removeAttribute(name)
    else if (/^x(link|ml):/.test(name) && "ownerSVGElement" in element) {
      element.setAttributeNS(
        W3 + (name[1] === "l" ? "1999/xlink" : "XML/1998/namespace"),
        name,
        text,
      )
    } else element.setAttribute(name, text)
  }
  return current !== text
}

/** What the names of all namespaces start with. */
export const W3 = "http://www.w3.org/"
