import { dotError } from "../../util/errors.js"
import { segmentsOf } from "./routes.js"

/** Routes by their segments, so that a look-up takes as long among many as among few. */
export interface RouteTree<Item> {
  /** By text, with `:` for any parameter and `*` for the rest of a path. No text can be either. */
  readonly branches: Map<string, RouteTree<Item>>
  route?: string
  item?: Item
}

/** Makes a tree with no routes. */
export const createRouteTree = <Item>(): RouteTree<Item> => ({ branches: new Map() })

/** Files an item under a route. */
export function fileRoute<Item>(tree: RouteTree<Item>, route: string, item: Item): void {
  for (const part of route.split("/")) {
    const key = part[0] === ":" ? ":" : part
    if (!tree.branches.has(key)) tree.branches.set(key, createRouteTree())
    tree = tree.branches.get(key)!
  }
  if (tree.route !== undefined && tree.route !== route) {
    throw dotError("DOT_NAME_TAKEN", `The routes "${tree.route}" and "${route}" fit the same paths`)
  }
  tree.route = route
  tree.item = item
}

/** Gives the items whose routes fit a path. */
export function itemsAt<Item>(tree: RouteTree<Item>, path: string): Item[] {
  const segments = segmentsOf(path)
  const items: Item[] = []

  const walk = (branch: RouteTree<Item> | undefined, index: number): void => {
    if (!branch) return
    const segment = segments![index]
    if (segment === undefined) {
      if (branch.item) items.push(branch.item)
      return
    }
    const { branches } = branch
    if (segment !== ":" && segment !== "*") walk(branches.get(segment), index + 1)
    if (segment) walk(branches.get(":"), index + 1)
    walk(branches.get("*"), Infinity)
  }

  if (segments) walk(tree, 0)
  return items
}
