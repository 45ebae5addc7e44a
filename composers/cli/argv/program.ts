import type { Dot } from "../../../kernel/index.js"
import { invalid } from "../../util/errors.js"
import { nodeAt } from "../../util/key-tree.js"
import {
  checkFields,
  commandsIn,
  commonFlagsOf,
  declarationsOf,
  kebabCase,
  type DeclarationTree,
  type Field,
} from "../args/internal.js"

/** What parsing, help and completion know about a program. */
export interface Program {
  readonly name: string
  readonly description?: string | undefined
  readonly root: DeclarationTree
  /** The command that runs when the words name none. */
  readonly fallback: DeclarationTree | undefined
  /** The flags that the program and its plugins declared for all commands. */
  readonly shared: readonly Field[]
  /** The flags that it has without declaring them. */
  readonly builtIn: readonly Field[]
  /** Whether more commands and flags may come. */
  readonly provisional?: boolean
}

interface Details {
  name: string
  description?: string
  version?: string
  default?: string | undefined
}

const toggle = (name: string, description: string, ...aliases: string[]): Field => ({
  name,
  type: "boolean",
  aliases,
  description,
})

/** Gathers a program from the declarations that an instance has now. */
export function programOf(dot: Dot, details: Details, own: readonly Field[] = []): Program {
  const root = commandsIn(declarationsOf(dot))
  const fallback =
    details.default === undefined ? undefined : nodeAt(root, details.default.split("."))
  if (details.default !== undefined && !fallback?.declaration) {
    throw invalid(`cli's default, "${details.default}", is no command: declare it with dot.args`)
  }

  const common = [...commonFlagsOf(dot)]
  for (const flags of common) {
    if (flags.fields.length) checkFields("Common flags", [{ fields: own }], flags)
  }
  const shared = [...own, ...common.flatMap(({ fields }) => fields)]

  const builtIn: Field[] = [
    toggle("json", "Print the result as JSON"),
    toggle("debug", "Show stack traces"),
    {
      name: "completion",
      aliases: [],
      choices: ["bash", "zsh"],
      description: "Print a shell's completion script",
    },
    ...(details.version === undefined ? [] : [toggle("version", "Print the version", "V")]),
    toggle("help", "Show this help", "h"),
  ]
  return { name: details.name, description: details.description, root, fallback, shared, builtIn }
}

/** Gathers a program whose plugins are still to come, and with them perhaps its default command. */
export function provisionalProgramOf(dot: Dot, details: Details, own: readonly Field[]): Program {
  const program = programOf(dot, { ...details, default: undefined }, own)
  if (details.default === undefined) return { ...program, provisional: true }

  const path = details.default.split(".")
  const known = nodeAt(program.root, path)
  const fields = [{ name: "words", aliases: [], positional: true, multiple: true }]
  const fallback = known?.declaration
    ? known
    : { path, children: new Map(), declaration: { path, aliases: [], fields } }
  return { ...program, fallback, provisional: true }
}

/** Spells a name as a flag: `-v` or `--dry-run`. */
export const flagOf = (name: string): string =>
  name.length > 1 ? `--${kebabCase(name)}` : `-${name}`

/** Spells an argument as a user knows it: `--dry-run` or `<title>`. */
export const labelOf = ({ name, positional }: Field): string =>
  positional ? `<${kebabCase(name)}>` : flagOf(name)

/** Gives the word that names a command. */
export const wordOf = ({ path }: DeclarationTree): string => kebabCase(path.at(-1)!)

/** Gives the words that start a command, the program's name included. */
export const commandLineOf = ({ name }: Program, { path }: DeclarationTree): string =>
  [name, ...path.map(kebabCase)].join(" ")

/** Gives the subcommand that a word names. */
export const childNamed = (node: DeclarationTree, word: string): DeclarationTree | undefined =>
  [...node.children.values()].find(
    (child) => wordOf(child) === word || child.declaration?.aliases.includes(word),
  )

/** Lists the subcommands that are not hidden. */
export const visibleChildren = (node: DeclarationTree): DeclarationTree[] =>
  [...node.children.values()].filter((child) =>
    child.declaration ? !child.declaration.hidden : visibleChildren(child).length,
  )

/** Lists the positionals of a command, in order. */
export const positionalsOf = ({ declaration }: DeclarationTree): Field[] =>
  declaration?.fields.filter(({ positional }) => positional) ?? []

/** Maps each flag that a command takes to its argument. Its own come first, and win. */
export function flagsOf(program: Program, node?: DeclarationTree): Map<string, Field> {
  const flags = new Map<string, Field>()
  const own = node?.declaration?.fields ?? []
  for (const field of [...own, ...program.shared, ...program.builtIn]) {
    if (field.positional) continue
    for (const flag of [field.name, ...field.aliases].map(flagOf)) {
      if (!flags.has(flag)) flags.set(flag, field)
    }
  }
  return flags
}
