import type { Dot } from "../../../kernel/index.js"
import type { Props } from "../el/internal.js"

/** The tag of a part that draws nothing. */
export const EMPTY = 0
/** The tag of a text's part. */
export const TEXT = 1
/** The tag of an array's part. */
export const LIST = 2

/** What the patcher tells the hooks of a component. Their code is only in pages that use them. */
export interface PartHooks {
  /** The component is about to run. */
  start(): void
  /** It has returned. */
  end(): void
  /** What it returned has been patched. */
  drawn(): void
  dispose(): void
  /** Offers a failure from below. Gives whether it is taken. */
  catch?(error: unknown): boolean
}

/** What is drawn for one child: its DOM node, if it has one, and the parts of its children. */
export interface Part {
  readonly tag: unknown
  /** The node's key as a string, or else its index. */
  readonly key: string | number
  readonly depth: number
  readonly parent: Part | undefined
  /** The nearest part above that has an element. */
  readonly host: Part
  children: readonly Part[]
  /** What it was last drawn from. */
  props?: Props
  dom?: ChildNode
  /** The element that takes its listeners, unmasked: `dom`, or the document's `<html>` or `<body>`. */
  element?: HTMLElement
  /** A `<head>` or `<title>`, which is not put where it stands. */
  detached?: boolean
  /** A control, or another element that needs more than its attributes and children. */
  special?: boolean
  /** It has been given `contenteditable`. */
  editable?: boolean
  /** Set while its parent's new children are matched with the old ones. */
  kept?: boolean
  removed?: boolean
  /** The DOM nodes below this host may be out of order. */
  moved?: boolean
  /** Another script, such as a translator, has replaced a text of this host. */
  rewritten?: boolean
  /** The next of the server's nodes below this host that no part has adopted. */
  unclaimed?: ChildNode | null
  /** In `<body>`: marks the end of the page, since other scripts' nodes may follow. */
  end?: ChildNode | undefined
  /** In `<body>`: the nodes that no part has adopted, which may be other scripts'. */
  skipped?: ChildNode[]
  /** A component below this host that failed in place of adopting the next of those nodes. */
  failed?: Part | undefined
  /** What a person has chosen in a select that is being patched. */
  choice?: [option: HTMLOptionElement, value: string][] | undefined
  /** What the element calls, by prop. */
  listeners?: Record<string, EventListener>
  /** Ends the watchers of what a component read. */
  stops?: (() => unknown)[]
  hooks?: PartHooks | undefined
  /** Its component has returned at least once. */
  hasRun?: boolean
}

/** What drawing needs from a mount. Nodes enter and leave the page together, once all is patched. */
export interface Renderer {
  readonly dot: Dot
  /** The part whose component runs. */
  running?: Part
  /** How many times it was given new content, as on a navigation. */
  pages: number
  /** Whether the part that is being patched is in a keyed item that changed its place. */
  isShifted?: boolean
  /** Whether the first draw had to add an element to the page. */
  hasBuilt?: boolean
  /** Whether the document's head or attributes may have changed. */
  isHeadStale?: boolean
  /** The nodes that are to leave the page. */
  readonly removed: ChildNode[]
  /** The hosts whose children are to be put in place. */
  readonly hosts: Set<Part>
  /** What runs once every node is in place. */
  readonly afterwards: (() => void)[]
  /** Runs a component, and redraws its part when what it read changes. */
  run(part: Part): unknown
  /** Ends that. */
  forget(part: Part): void
  /** Redraws a component before the next paint. */
  schedule(part: Part): void
  /** Reports a failure, so that the rest can still be drawn. Gives whether a boundary took it. */
  fail(error: unknown, part?: Part): boolean
}

/** The children of a part that has none. */
export const NONE: readonly Part[] = []

/** Makes a part. The fields that most parts use are set now, so that they have one shape. */
export const createPart = (
  tag: unknown,
  key: Part["key"],
  parent?: Part,
  dom?: ChildNode,
): Part => ({
  tag,
  key,
  depth: parent ? parent.depth + 1 : 0,
  parent,
  host: (parent?.dom ? parent : parent?.host)!,
  children: NONE,
  props: undefined,
  dom,
  element: undefined,
  kept: false,
  removed: false,
  moved: false,
  detached: false,
  special: false,
  unclaimed: undefined,
  listeners: undefined,
  stops: undefined,
  hasRun: false,
})

/** Gives the node that holds the children of a host. */
export const contentOf = ({ tag, dom }: Pick<Part, "tag" | "dom">): Node =>
  tag === "template" ? (dom as HTMLTemplateElement).content : dom!

/** Calls `visit` for a part and all below it, in the order of the page. */
export function walk(part: Part, visit: (part: Part) => void): void {
  visit(part)
  for (const child of part.children) walk(child, visit)
}

/** Gives the outermost parts that have a DOM node in this place. */
export function placedOf(parts: readonly Part[], found: Part[] = []): Part[] {
  for (const part of parts) {
    if (!part.dom) placedOf(part.children, found)
    else if (!part.detached) found.push(part)
  }
  return found
}
