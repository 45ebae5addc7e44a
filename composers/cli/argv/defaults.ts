import { nearest } from "../../util/nearest.js"
import { isPlain } from "../../util/objects.js"
import { kebabCase, namesOf, quote, type DeclarationTree, type Field } from "../args/internal.js"
import { childNamed, wordOf, type Program } from "./program.js"

/** What `prepare` returned, matched with a program's commands and arguments. */
export interface ConfiguredDefaults {
  readonly byCommand: Map<DeclarationTree, Map<Field, unknown>>
  /** A message for each entry that matches nothing. */
  readonly warnings: string[]
}

/** Reads `{ command: { argument: value } }`. A subcommand is a dot path, or is nested. */
export function readDefaults({ root, shared }: Program, given: unknown): ConfiguredDefaults {
  const defaults: ConfiguredDefaults = { byCommand: new Map(), warnings: [] }

  const read = (command: DeclarationTree, entries: Record<string, unknown>): void => {
    const fields = command.declaration ? [...command.declaration.fields, ...shared] : []
    const values = defaults.byCommand.get(command) ?? new Map<Field, unknown>()
    defaults.byCommand.set(command, values)

    for (const [key, value] of Object.entries(entries)) {
      if (value === undefined) continue
      const field = fields.find((each) => namesOf(each).includes(kebabCase(key)))
      let below: DeclarationTree | undefined = command
      for (const word of key.split(".")) below &&= childNamed(below, kebabCase(word))

      if (below && isPlain(value)) read(below, value)
      else if (field) values.set(field, value)
      else {
        // Not an error: a config file may hold the settings of a plugin that is switched off.
        const known = [
          ...fields.map(({ name }) => name),
          ...[...command.children.values()].map(wordOf),
        ]
        const match = nearest(key, known)
        const reason = below
          ? "the defaults of a command are an object"
          : `there is no such ${command === root ? "command" : "argument"}`
        const hint = !below && match ? `. Did you mean ${quote(match)}?` : ""
        const place = quote([...command.path, key].join("."))
        defaults.warnings.push(`Ignored the configured ${place}: ${reason}${hint}`)
      }
    }
  }

  if (isPlain(given)) read(root, given)
  return defaults
}
