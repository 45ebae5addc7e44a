// The part for a container. In `<body>`, only what the server wrote is ours to replace.
import type { PageRecord } from "../el/internal.js"
import { createText, unmasked } from "./dom.js"
import { adoptHead } from "./head.js"
import { createPart, placedOf, type Part, type Renderer } from "./part.js"
import { dropUnclaimed } from "./place.js"

/** Makes the part of a container. Also gives how many elements a server has put directly in it. */
export function createRoot(container: Element): [root: Part, count?: number | undefined] {
  const element = unmasked(container as HTMLElement)
  const root = createPart(element.localName, 0, undefined, container)
  root.element = element
  root.props = {}
  root.unclaimed = element.firstChild

  // The state is the last that a server writes.
  const state = element.querySelector<HTMLElement>("body>script[data-page]")
  if (!state) return [root]
  const record = JSON.parse(state.dataset.page!) as PageRecord
  const first = record.first && element.querySelector(`body>${record.first}`)
  const isBefore =
    first && state.compareDocumentPosition(first) === state.DOCUMENT_POSITION_PRECEDING

  root.end = element.insertBefore(createText(""), state)
  root.unclaimed = isBefore ? first : element.firstChild
  root.skipped = []
  adoptHead(record)
  return [root, record.count]
}

/**
 * Removes the server's nodes that a draw has not adopted. If it has found each of the server's
 * elements, those that are left over are other scripts'.
 */
export function endAdoption(renderer: Renderer, root: Part, count: number | undefined): void {
  dropUnclaimed(root)
  root.unclaimed = null
  if (!root.skipped?.length) return
  const found = placedOf(root.children).filter(({ element }) => element).length
  const isExact = count && found === count && !renderer.hasBuilt
  for (const node of root.skipped.splice(0)) {
    if (!isExact || unmasked(node).nodeType !== 1) renderer.removed.push(node)
  }
}
