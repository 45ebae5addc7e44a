import { dotError, type DotError } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import { convert, quote, type DeclarationTree, type Field } from "../args/internal.js"
import { childNamed, flagsOf, labelOf, positionalsOf, type Program } from "./program.js"
import { tokenise, type Token } from "./tokens.js"
import { hint, unexpectedWord, unknownFlag } from "./unknown.js"

type Values = Record<string, unknown>

/** The command that words name, and the words that are left for it. */
export interface Located {
  command: DeclarationTree
  /** The command as far as the words spell it: the root, if the default one runs. */
  named: DeclarationTree
  /** Whether `help` stands in the place of a command. */
  help: boolean
  rest: string[]
}

/** A command line that has been read. */
export interface Parsed extends Located {
  arg: Values
  shared: Values
  builtIn: Values
  /** The first misuse. It is not thrown, because `--help` wins over it. */
  misuse: DotError | undefined
  /** The misuse of each argument whose value was wrong or missing. */
  refused: Map<Field, DotError>
}

/** Makes the error for a wrong command line, which exits with 2. */
export const usageError = (message: string): DotError => dotError("DOT_USAGE", printable(message))

/** Finds the command. Only the flags that all commands take may come before its words. */
export function locate(program: Program, words: readonly string[], skipped = false): Located {
  const { root, fallback } = program
  const flags = flagsOf(program)
  const used = new Set<number>()
  let named = root
  let help = false

  for (const token of tokenise(words, flags)) {
    if (token.kind === "flag" && flags.has(token.flag)) continue
    const takesWords = positionalsOf(named === root ? (fallback ?? root) : named).length > 0
    // pnpm passes on the `--` of `pnpm run tool -- list`. Where only a command can follow, it is idle.
    if (
      token.kind === "end" &&
      !skipped &&
      !takesWords &&
      (named === root || named.children.size)
    ) {
      return locate(program, words.toSpliced(token.index, 1), true)
    }
    if (token.kind !== "word") break

    const child = childNamed(named, token.value)
    const mayBeHelp = !help && !takesWords && (named === root || named.children.size > 0)
    if (child) named = child
    else if (mayBeHelp && token.value === "help") help = true
    else break
    used.add(token.index)
  }

  const rest = words.filter((_, index) => !used.has(index))
  return { command: named === root ? (fallback ?? root) : named, named, help, rest }
}

/** Reads a command line. */
export function parse(program: Program, words: readonly string[]): Parsed {
  const located = locate(program, words)
  const flags = flagsOf(program, located.command)
  const positionals = positionalsOf(located.command)
  const parsed: Parsed = {
    ...located,
    arg: {},
    shared: {},
    builtIn: {},
    misuse: undefined,
    refused: new Map(),
  }
  let position = 0

  const refuse = (message: () => string, field?: Field): void => {
    if (field && !parsed.refused.has(field)) parsed.refused.set(field, usageError(message()))
    parsed.misuse ??= usageError(message())
  }

  const assign = (field: Field, given: string | boolean): void => {
    const verdict = convert(field, given)
    if (verdict.issues) {
      const close = (): string => hint(String(given), field.choices?.map(String) ?? [])
      return refuse(() => `${labelOf(field)} ${verdict.issues[0]!.message}${close()}`, field)
    }

    const { name, multiple } = field
    const scope = (["shared", "builtIn"] as const).find((each) => program[each].includes(field))
    const values = parsed[scope ?? "arg"]
    if (!multiple) values[name] = verdict.value
    else if (Object.hasOwn(values, name)) (values[name] as unknown[]).push(verdict.value)
    else values[name] = [verdict.value]
  }

  const readFlag = ({ flag, value, index }: Token & { kind: "flag" }): void => {
    const field = flags.get(flag)
    const name = flag.startsWith("--no-") ? flag.slice(5) : ""
    const negated = flags.get(`--${name}`) ?? flags.get(`-${name}`)

    if (field) {
      if (field.type === "boolean" || value !== undefined) return assign(field, value ?? true)
      const advice = `; if it starts with a dash, write ${flag}${flag.length > 2 ? "=" : ""}<value>`
      const choices = field.choices ? `: one of ${field.choices.map(quote).join(", ")}` : ""
      const more = choices || (index + 1 < located.rest.length ? advice : "")
      refuse(() => `${flag} needs a value${more}`, field)
    } else if (name && negated?.type === "boolean") {
      if (value === undefined) assign(negated, false)
      else refuse(() => `${flag} takes no value`)
    } else refuse(() => unknownFlag(program, located, flag, index))
  }

  for (const token of tokenise(located.rest, flags, program.provisional)) {
    if (token.kind === "flag") readFlag(token)
    else if (token.kind === "word") {
      const field = positionals[position]
      if (!field) refuse(() => unexpectedWord(program, located.named, token.value, !position))
      else assign(field, token.value)
      if (!field?.multiple) position++
    }
  }
  return parsed
}
