import { printable } from "../../util/printable.js"
import { isStandardSchema } from "../../util/standard-schema.js"
import { kebabCase, type Declaration, type Field } from "../args/internal.js"
import { flagOf, notesOf, placeholderOf } from "../argv/internal.js"

/** What is known of one event path. */
export interface EventFacts {
  readonly name: string
  /** How it is listened to. */
  readonly kinds: Set<"on" | "any">
  declaration?: Declaration
  /** The description that it was registered with. */
  description?: string | undefined
}

/** One call of `dot.watch`. */
export interface Watched {
  readonly path: readonly string[]
  /** Whether the path was an array of literal keys. */
  readonly literal: boolean
  readonly options: { when?: string; op?: string | readonly string[] } | undefined
}

/** What is known of a module. */
export interface ModuleFacts {
  name: string
  description: string | undefined
  events: readonly EventFacts[]
  watched: readonly Watched[]
}

// Descriptions are plain text, as they are in help, so nothing in them may turn into markup.
const text = (value: string): string =>
  printable(value.trim().replace(/\s+/g, " "))
    .replace(/[\\`*_[\]<>&~]|^[#+-]/g, "\\$&")
    .replace(/^(\d+)([.)])/, "$1\\$2")

function code(value: string): string {
  const longest = Math.max(0, ...(value.match(/`+/g) ?? []).map(({ length }) => length))
  const fence = "`".repeat(longest + 1)
  return [fence, printable(value), fence].join(longest ? " " : "")
}

const table = (header: string[], rows: string[][]): string =>
  [header, header.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`)
    .join("\n")

function argumentRow(field: Field): string[] {
  const { name, aliases, type = "string", positional, description = "" } = field
  const spellings = positional ? [placeholderOf(field)] : [name, ...aliases].map(flagOf)
  return [
    code(name),
    spellings.map(code).join(", "),
    text(isStandardSchema(type) ? `${type["~standard"].vendor} schema` : type),
    text(description),
    text(notesOf(field).join("; ")),
  ]
}

function eventSection(program: string, facts: EventFacts): (string | undefined)[] {
  const { name, kinds, declaration } = facts
  const descriptions = new Set([declaration?.description, facts.description])
  const fields = declaration?.fields ?? []
  const positionals = fields.filter(({ positional }) => positional).map(placeholderOf)
  const usage = declaration && [program, ...declaration.path.map(kebabCase), ...positionals]

  return [
    `### ${name ? code(name) : "Every event"}`,
    ...[...descriptions].map((description) => description && text(description)),
    usage && `Command: ${code(usage.join(" "))}`,
    name && kinds.has("any") ? "Heard with any props below it." : undefined,
    fields.length
      ? table(["argument", "command line", "type", "meaning", "notes"], fields.map(argumentRow))
      : undefined,
  ]
}

const watchRow = ({ path, literal, options }: Watched): string[] => [
  code(literal ? JSON.stringify(path) : path.join(".") || '""'),
  options?.when ?? "after",
  [options?.op ?? "any"].flat().join(", "),
]

/** Writes the page of a module. */
export function writeMarkdown({ name, description, events, watched }: ModuleFacts): string {
  const sorted = events.toSorted((first, second) => (first.name < second.name ? -1 : 1))
  const blocks = [
    `# ${text(name)}`,
    description && text(description),
    "## Events",
    ...(events.length ? sorted.flatMap((facts) => eventSection(name, facts)) : ["None."]),
    "## Watched store paths",
    watched.length ? table(["path", "when", "writes"], watched.map(watchRow)) : "None.",
  ]
  return `${blocks.filter(Boolean).join("\n\n")}\n`
}
