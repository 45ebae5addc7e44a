// Keeps the document's head, and the attributes of `<html>` and `<body>`, in line with all mounts.
import { sharedValue } from "../../util/shared-value.js"
import { attributesOf, headKey, lastWins, type PageRecord } from "../el/internal.js"
import { page, writeAttribute } from "./dom.js"
import { placedOf, walk, type Part } from "./part.js"

type Attributes = NonNullable<PageRecord["written"]>

/** What is known about one document. */
interface Head {
  /** The mounts that have said something about it. */
  readonly roots: Set<Part>
  /** The elements that are ours to take out. */
  readonly owned: Set<Element>
  /** The elements that show while no mount replaces them. */
  readonly defaults: Element[]
  written: Attributes
  shared: Attributes
}

const heads = /* @__PURE__ */ sharedValue("heads", () => new WeakMap<object, Head>())

function headOf(): Head {
  const { head } = page()
  if (!heads.has(head)) {
    heads.set(head, { roots: new Set(), owned: new Set(), defaults: [], written: {}, shared: {} })
  }
  return heads.get(head)!
}

/** Takes charge of what a server wrote for this page alone. */
export function adoptHead({ title, replaced, written = {}, shared = {} }: PageRecord): void {
  const { owned, defaults } = Object.assign(headOf(), { written, shared })
  let isInside = false

  for (const node of [...page().head.childNodes]) {
    if (node.nodeValue === "dotwire") {
      isInside = !isInside
      node.remove()
    } else if (isInside || node.nodeName === "TITLE") owned.add(node as Element)
  }

  const box = page().createElement("head")
  if (replaced) box.innerHTML = replaced
  if (title !== undefined) box.appendChild(page().createElement("title")).textContent = title
  defaults.splice(0, Infinity, ...box.children)
}

const keyOf = (element: Element): string | undefined =>
  headKey(element.localName, (name) => element.getAttribute(name))

// A browser hides a nonce, and a script must not run again for an attribute that it gave itself.
const signatureOf = (element: Element): string =>
  (element as HTMLScriptElement).src || element.outerHTML.replace(/ nonce="[^"]*"/, "")

// Gives the elements that the head is to hold. One that is there already serves for its equal, so
// that a style sheet does not load again.
function gather({ roots, owned, defaults }: Head, attributes: Required<Attributes>): Element[] {
  const groups: Element[][] = []
  for (const root of roots) {
    walk(root, (part) => {
      const { tag, dom, element } = part
      if (part.detached) {
        const nodes = tag === "title" ? [dom!] : placedOf(part.children).map((each) => each.dom!)
        groups.push(nodes.filter(({ nodeType }) => nodeType === 1) as Element[])
      } else if (element && !dom) {
        Object.assign(attributes[tag as "html"], attributesOf(tag as string, part.props!))
      }
    })
  }

  const present = [...page().head.children]
  const keys = groups.flat().map(keyOf).filter(Boolean)
  for (const element of present) {
    if (owned.has(element) || !keys.includes(keyOf(element))) continue
    defaults.push(element)
    owned.add(element)
  }

  const wanted = lastWins([defaults, ...groups], keyOf)
  const spare = present.filter((element) => !wanted.includes(element)).reverse()
  return wanted.map((element) => {
    if (present.includes(element)) return element
    const signature = signatureOf(element)
    const index = spare.findIndex((other) => signatureOf(other) === signature)
    return index < 0 ? element : spare.splice(index, 1)[0]!
  })
}

/** Makes the document follow a mount that has changed. */
export function updateHead(root: Part): void {
  const head = headOf()
  const { roots, owned, shared, written } = head
  const attributes = { html: { ...shared.html }, body: { ...shared.body } }
  if (root.children.length) roots.add(root)
  else roots.delete(root)

  const elements = gather(head, attributes)
  const parent = page().head
  elements.forEach((element, index) => {
    if (element.parentNode === parent) return
    // Before the next that is there, since order counts in CSS.
    const next = elements
      .slice(index)
      .find((other) => other.parentNode === parent && owned.has(other))
    parent.insertBefore(element, next ?? null)
    owned.add(element)
  })
  for (const element of owned) {
    if (elements.includes(element)) continue
    element.remove()
    owned.delete(element)
  }

  head.written = attributes
  for (const tag of ["html", "body"] as const) {
    for (const name in { ...written[tag], ...attributes[tag] }) {
      const [text, old] = [attributes[tag][name], written[tag]?.[name]]
      const element = page().querySelector(tag)!
      // A policy may have kept the server's style from counting.
      const isBlocked = name === "style" && !element.style.length
      if (text !== old || isBlocked) writeAttribute(element, name, text, old)
    }
  }
}
