import type { Dot, Signal } from "../../../kernel/index.js"
import { instanceState } from "../../compose/index.js"
import type { Argument, CommandOptions } from "./types.js"

/** An argument that has been checked. */
export interface Field extends Argument {
  readonly name: string
  readonly aliases: readonly string[]
}

/** What one `dot.args` declared. */
export interface Declaration extends CommandOptions {
  readonly path: readonly string[]
  readonly aliases: readonly string[]
  readonly fields: readonly Field[]
}

/** The declarations at and below a path. The root stands for the program itself. */
export interface DeclarationTree {
  readonly path: readonly string[]
  readonly children: Map<string, DeclarationTree>
  declaration?: Declaration
}

/** On a signal, the declaration that the emit's `arg` has been through already. */
export const NORMALISED = Symbol.for("dotwire.normalised")

/** The signal of an emit whose `arg` may be normalised already. */
export type NormalisedSignal = Signal & { [NORMALISED]?: Declaration }

/** Gives the declarations of an instance. */
export const declarationsOf = (dot: Dot): DeclarationTree =>
  instanceState<DeclarationTree>(dot, "args", () => ({ path: [], children: new Map() }))

/** Gives the node of a path, which grows as needed. */
export const nodeAt = (tree: DeclarationTree, path: readonly string[]): DeclarationTree =>
  path.reduce((node, key) => {
    if (!node.children.has(key)) {
      node.children.set(key, { path: [...node.path, key], children: new Map() })
    }
    return node.children.get(key)!
  }, tree)

/** Takes out the declaration of a path, and the nodes that this leaves empty. */
export function withdraw(tree: DeclarationTree, [key, ...rest]: readonly string[]): void {
  if (key === undefined) return void delete tree.declaration
  const child = tree.children.get(key)!
  withdraw(child, rest)
  if (!child.declaration && !child.children.size) tree.children.delete(key)
}

/** Gives the declaration with the longest path that an emit starts with. */
export function declarationFor(
  tree: DeclarationTree,
  event: string | undefined,
  prop: readonly string[],
): Declaration | undefined {
  let found: Declaration | undefined
  let node = tree.children.get(event!)
  for (let index = 0; node; node = node.children.get(prop[index++]!)) {
    found = node.declaration ?? found
  }
  return found
}

/** Spells a key as a command line does: `dryRun` is `dry-run`. */
export const kebabCase = (name: string): string =>
  name.length > 1 && name !== name.toLowerCase()
    ? name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "-").toLowerCase()
    : name
