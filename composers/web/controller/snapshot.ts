import { unflatten } from "devalue"
import type { Dot } from "../../../kernel/index.js"
import { instanceState } from "../../compose/index.js"
import type { StoreApi } from "../../state/store/index.js"
import { savedPaths } from "../../state/store/internal.js"
import { dotError } from "../../util/errors.js"
import { isNode, type DotNode, type Props } from "../el/internal.js"
import { missingOf, type ViewProps } from "../view/internal.js"
import type { Route } from "./routes.js"

/** What a page says of its document: the HTML of its head, its title, and attributes. */
export interface Outline {
  head: string
  title?: string
  html: Props
  body: Props
}

/** What a server embeds in a page. A page and its script may be of different releases. */
export interface Snapshot {
  version: 1
  /** Store paths with their values. */
  store: [keys: string[], value?: unknown][]
  handover: object
  routes: Route[]
  /** The view that the controller returned, if it returned one. */
  view?: ViewProps
  /** The views around it, from the outermost in. */
  layout?: readonly string[] | undefined
  /** There if the page is marked off from its layout, so that its HTML can be drawn in that. */
  outline?: Outline
  /** The page answers a `GET` that a route served, so its controller is safe to run again. */
  repeatable: boolean
}

/** Stands before and after a page that has a layout. No escaped text or attribute can spell it. */
export const PAGE_MARK = '<!--"page"-->'

/** Reads the snapshot of a page, and takes it out. */
export function takeSnapshot(page: Document): Snapshot | undefined {
  const script = page.querySelector("script[data-dotwire]")
  if (!script) return undefined
  script.remove()

  let snapshot: Snapshot
  try {
    // Plain data is written as it is. Any other is devalue's list, which has no `version`.
    snapshot = JSON.parse(script.textContent) as Snapshot
    if (!snapshot.version) snapshot = unflatten(snapshot as never) as Snapshot
  } catch (cause) {
    throw dotError("DOT_FORMAT", "The page's state is broken", { cause })
  }
  if (snapshot?.version !== 1) throw dotError("DOT_VERSION", "The page's state has another format")
  return snapshot
}

const isSamePath = (first: string[], second: string[]): boolean =>
  JSON.stringify(first) === JSON.stringify(second)

/** Puts a snapshot into an instance. Gives the node of its view, if that is defined here. */
export async function restore(
  dot: Dot,
  { store, handover, view }: Snapshot,
): Promise<DotNode | undefined> {
  const stored = dot as Dot<object, StoreApi>
  const paths = instanceState<string[][]>(dot, "restored", () => [])
  const gone = paths.splice(0).filter((old) => !store.some(([keys]) => isSamePath(keys, old)))
  const missing = missingOf(dot)
  const saved = await savedPaths(dot)
  dot.state.handover = handover

  // What the page before brought, and this one lacks, would not outlast a full load either.
  await stored.batch(() => {
    const kept = saved.map((keys): Snapshot["store"][0] => [keys, stored.get(keys)])
    for (const keys of gone) void stored.delete(keys)
    for (const [keys] of store) paths.push(keys)
    // After a full load too, what is saved in this browser would win over the server's.
    for (const [keys, value] of [...store, ...kept]) {
      void (value === undefined ? stored.delete(keys) : stored.set(keys, value))
    }
  })
  for (const name in { ...missing, ...missingOf(dot) }) dot.core.emit("view", [name])

  // A lazy view answers once it has loaded.
  const node = view && (await dot.core.emit(view.name, view.prop, view.arg))
  return isNode(node) ? node : undefined
}
