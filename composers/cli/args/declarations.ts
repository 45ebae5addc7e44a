import type { Dot } from "../../../kernel/index.js"
import { instanceState } from "../../compose/index.js"
import { createKeyTree, type KeyTree } from "../../util/key-tree.js"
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

/** A command and those below it, as they are declared now. The root is the program itself. */
export interface DeclarationTree {
  readonly path: readonly string[]
  readonly children: Map<string, DeclarationTree>
  readonly declaration: Declaration | undefined
}

/** Gives the declarations of an instance. */
export const declarationsOf = (dot: Dot): KeyTree<Declaration> =>
  instanceState(dot, "args", createKeyTree<Declaration>)

/** Reads declarations as commands, which know their paths even where they only group others. */
export function commandsIn(node: KeyTree<Declaration>, path: string[] = []): DeclarationTree {
  const [declaration] = node.items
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
