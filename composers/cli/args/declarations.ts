import type { Dot } from "../../../kernel/index.js"
import { instanceState, type Owner } from "../../compose/index.js"
import { createKeyTree, type KeyTree } from "../../util/key-tree.js"
import type { Argument, CommandOptions, CommonOptions } from "./types.js"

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
  /** The plugin that declared it. */
  readonly owner?: Owner | undefined
}

/** The flags that one `dot.args` declared for all commands. */
export interface CommonFlags extends CommonOptions, Pick<Declaration, "fields" | "owner"> {
  /** The `dot` that declared them, which then owns what `setup` registers. */
  readonly dot: Dot
}

/** A command and those below it, as they are declared now. The root is the program itself. */
export interface DeclarationTree {
  readonly path: readonly string[]
  readonly children: Map<string, DeclarationTree>
  readonly declaration: Declaration | undefined
}

/** Gives the declarations of an instance. */
export const declarationsOf = (dot: Dot): KeyTree<Declaration> =>
  instanceState(dot, "args", createKeyTree<Declaration>)

/** Gives the common flags of an instance, in the order of their declaration. */
export const commonFlagsOf = (dot: Dot): Set<CommonFlags> =>
  instanceState(dot, "args.common", () => new Set<CommonFlags>())

/** Joins the declarations of one path. Of each option, the first that is given holds. */
export function declarationAt({ items }: KeyTree<Declaration>): Declaration | undefined {
  const all = [...items]
  if (all.length < 2) return all[0]
  return {
    path: all[0]!.path,
    fields: all.flatMap(({ fields }) => fields),
    aliases: [...new Set(all.flatMap(({ aliases }) => aliases))],
    description: all.find((each) => each.description !== undefined)?.description,
    hidden: all.find((each) => each.hidden !== undefined)?.hidden,
    exact: all.find((each) => each.exact !== undefined)?.exact,
    format: all.find((each) => each.format)?.format,
  } as Declaration
}

/** Gives the declaration that holds for an emit: the one with the longest path that covers it. */
export function declarationFor(
  tree: KeyTree<Declaration>,
  keys: readonly unknown[],
): Declaration | undefined {
  let found: Declaration | undefined
  let node: KeyTree<Declaration> | undefined = tree
  for (const key of keys) {
    node = node.children.get(key)
    if (!node) break
    const declaration = declarationAt(node)
    if (declaration && (!declaration.exact || declaration.path.length === keys.length)) {
      found = declaration
    }
  }
  return found
}

/** Reads declarations as commands, which know their paths even where they only group others. */
export function commandsIn(node: KeyTree<Declaration>, path: string[] = []): DeclarationTree {
  const declaration = declarationAt(node)
  const children = new Map<string, DeclarationTree>()
  for (const [key, child] of node.children as Map<string, KeyTree<Declaration>>) {
    children.set(key, commandsIn(child, [...path, key]))
  }
  return { path, declaration, children }
}

/** Spells a key as a command line does: `dryRun` is `dry-run`. */
export const kebabCase = (name: string): string =>
  name.length > 1 && name !== name.toLowerCase()
    ? name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "-").toLowerCase()
    : name
