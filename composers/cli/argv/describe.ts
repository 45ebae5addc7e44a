import { kebabCase, type DeclarationTree, type Field } from "../args/internal.js"
import { positionalsOf } from "./program.js"
import { toJson } from "./text.js"

/** Spells a positional for a usage line: `<title>`, `[file]` or `[tags...]`. */
export function placeholderOf({ name, multiple, required, env, default: value }: Field): string {
  const text = kebabCase(name) + (multiple ? "..." : "")
  return required && !env && value === undefined ? `<${text}>` : `[${text}]`
}

/** Spells the positionals of a command. */
export const placeholdersOf = (node: DeclarationTree): string[] =>
  positionalsOf(node).map(placeholderOf)

/** Gives the first line of a description. */
export const summaryOf = (description = ""): string => description.trim().split("\n")[0]!

/** Lists what a user must know about an argument beyond its description. */
export function notesOf(field: Field, configured?: unknown): string[] {
  const { required, multiple, positional, choices, env } = field
  return [
    required && !positional && configured === undefined && "required",
    multiple && !positional && "repeatable",
    choices && `choices: ${choices.join(", ")}`,
    // Without a declared default, a configured value may well be a secret.
    field.default !== undefined && `default: ${toJson(configured ?? field.default)}`,
    env && `env: ${env}`,
  ].filter((note): note is string => !!note)
}

/** Groups flags by their argument, short ones first. */
export function spellingsOf(flags: ReadonlyMap<string, Field>): Map<Field, string[]> {
  const spellings = new Map<Field, string[]>()
  for (const [flag, field] of flags) {
    const known = spellings.get(field) ?? []
    spellings.set(field, flag.startsWith("--") ? [...known, flag] : [flag, ...known])
  }
  return spellings
}
