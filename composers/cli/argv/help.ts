import type { DeclarationTree, Field } from "../args/internal.js"
import type { ConfiguredDefaults } from "./defaults.js"
import { notesOf, placeholderOf, placeholdersOf, spellingsOf, summaryOf } from "./describe.js"
import { paint, type Terminal } from "./output.js"
import {
  commandLineOf,
  flagsOf,
  positionalsOf,
  visibleChildren,
  wordOf,
  type Program,
} from "./program.js"
import { printableLines } from "./text.js"
import { measureFor, type Measure } from "./width.js"

type Entry = [term: string, meaning: string]

const DEFAULT_COLUMNS = 80
const NARROWEST_TEXT = 20
const STACKED_INDENT = 6

// Breaks at spaces, and inside a word only if it is longer than a line, as Chinese often is.
function wrap(text: string, width: number, measure: Measure): string[] {
  return text.split("\n").flatMap((paragraph) => {
    const lines = [""]
    const pieces = (paragraph.match(/\s*\S+/g) ?? []).flatMap((word) =>
      measure(word.trimStart()) > width
        ? Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment)
        : word,
    )
    for (const piece of pieces) {
      const line = lines.at(-1)!
      if (line && measure(line + piece) > width) lines.push(piece.trimStart())
      else lines[lines.length - 1] += piece
    }
    return lines
  })
}

const meaningOf = (description: string | undefined, notes: string[]): string =>
  [description, notes.length && `(${notes.join("; ")})`].filter(Boolean).join(" ")

function flagEntry([field, flags]: [Field, string[]], configured: unknown): Entry {
  const { type, choices } = field
  const isToggle = type === "boolean"
  const names = flags.map((flag) =>
    isToggle && (configured ?? field.default) === true ? flag.replace(/^--/, "--[no-]") : flag,
  )
  const value = isToggle ? "" : ` <${type === "number" && !choices ? "number" : "value"}>`
  const indent = flags[0]!.startsWith("--") ? "    " : ""
  return [
    indent + names.join(", ") + value,
    meaningOf(field.description, notesOf(field, configured)),
  ]
}

function commandEntry(program: Program, node: DeclarationTree): Entry {
  const { aliases = [], description } = node.declaration ?? {}
  const subcommands = visibleChildren(node).map(wordOf)
  const usage = subcommands.length ? ["<command>"] : placeholdersOf(node)
  return [
    [[wordOf(node), ...aliases].join(", "), ...usage].join(" "),
    meaningOf(
      summaryOf(description) || subcommands.join(", "),
      node === program.fallback ? ["default"] : [],
    ),
  ]
}

/** Writes the help of a command, or of the program for its root, to fit a stream. A group cannot run by itself. */
export async function helpFor(
  program: Program,
  named: DeclarationTree,
  isGroup: boolean,
  stream: Terminal,
  defaults?: ConfiguredDefaults,
): Promise<string> {
  const isRoot = named === program.root
  const command = isRoot ? (program.fallback ?? named) : named
  const configured = defaults?.byCommand.get(command)
  const children = visibleChildren(named)
  // A tool with one command, which needs no naming, has no use for a list of them.
  const commands = children.length === 1 && children[0] === command ? [] : children
  const line = commandLineOf(program, named)

  const usages = [
    ...(isGroup ? [] : [[line, "[options]", ...placeholdersOf(command)].join(" ")]),
    ...(commands.length || isGroup ? [`${line} <command> [options]`] : []),
  ]
  const about = (isRoot ? program.description : undefined) ?? command.declaration?.description
  // Completion is set up once for a program, so only its own help has it.
  const flags = [...spellingsOf(flagsOf(program, command))].filter(
    ([field]) => isRoot || !program.builtIn.includes(field) || field.name !== "completion",
  )
  const sections: Record<string, Entry[]> = {
    Commands: commands.map((child) => commandEntry(program, child)),
    Arguments: positionalsOf(command).map((field) => [
      placeholderOf(field),
      meaningOf(field.description, notesOf(field, configured?.get(field))),
    ]),
    Options: flags.map((entry) => flagEntry(entry, configured?.get(entry[0]))),
  }

  const entries = Object.values(sections).flat()
  const measure = await measureFor([...usages, about ?? "", ...entries.flat()])
  const columns = Math.max(
    stream.columns || Number(process.env.COLUMNS) || DEFAULT_COLUMNS,
    NARROWEST_TEXT,
  )
  const block = (text: string, indent: number): string[] =>
    wrap(printableLines(text), columns - indent, measure).map((each) => " ".repeat(indent) + each)

  // A term too long to leave room for its meaning gets that on the lines below.
  const widest = Math.min(columns - NARROWEST_TEXT, columns / 2 + 4) - 4
  const fitting = entries.map(([term]) => measure(term)).filter((width) => width <= widest)
  const indent = Math.max(...fitting, STACKED_INDENT - 4) + 4
  const layOut = ([term, meaning]: Entry): string[] => {
    if (!meaning) return block(term, 2)
    const lines = block(meaning, indent)
    if (measure(term) + 4 > indent) return [...block(term, 2), ...lines]
    return lines.with(0, `  ${printableLines(term)}${lines[0]!.slice(measure(term) + 2)}`)
  }

  const heading = (text: string): string => paint(stream, "bold", `${text}:`)
  const usage = usages.flatMap((each) => block(each, "Usage: ".length))
  const paragraphs = [
    usage.with(0, `${heading("Usage")} ${usage[0]!.trimStart()}`),
    about ? block(about.trim(), 0) : [],
    ...Object.entries(sections).map(([title, each]) =>
      each.length ? [heading(title), ...each.flatMap(layOut)] : [],
    ),
  ]
  const text = paragraphs
    .filter((lines) => lines.length)
    .map((lines) => lines.map((each) => each.trimEnd()).join("\n"))
  return `${text.join("\n\n")}\n`
}
