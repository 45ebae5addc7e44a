// The messages for words that a program does not know, each with what may have been meant.
import { nearest } from "../../util/nearest.js"
import { kebabCase, quote, type DeclarationTree } from "../args/internal.js"
import { childNamed, flagsOf, visibleChildren, wordOf, type Program } from "./program.js"

const suggest = (meant: string | undefined): string =>
  meant === undefined ? "" : `. Did you mean ${quote(meant)}?`

/** Asks whether the candidate was meant that is closest to a word, if one is close. */
export const hint = (word: string, candidates: Iterable<string>): string =>
  suggest(nearest(word, candidates))

const commandsBelow = (node: DeclarationTree): DeclarationTree[] =>
  visibleChildren(node).flatMap((child) => [child, ...commandsBelow(child)])

const wordsFrom = (node: DeclarationTree, { path }: DeclarationTree): string =>
  path.slice(node.path.length).map(kebabCase).join(" ")

// The subcommand that the words would have named, had no flag come first.
function commandAmong(node: DeclarationTree, words: readonly string[]): DeclarationTree {
  let found = node
  for (const word of words) found = childNamed(found, word) ?? found
  return found
}

/** Describes a flag that is in the word at `index`, and that the command does not take. */
export function unknownFlag(
  program: Program,
  { command, named, rest }: { command: DeclarationTree; named: DeclarationTree; rest: string[] },
  flag: string,
  index: number,
): string {
  // The whole word, so that "-force" finds "--force".
  const typed = rest[index]!.split("=")[0]!
  const problem = `Unknown option ${quote(flag)}${typed === flag ? "" : ` in ${quote(typed)}`}`

  const later = commandAmong(named, rest.slice(index + 1))
  if (later !== named && flagsOf(program, later).has(flag)) {
    return `${problem}. Put it after ${quote(wordsFrom(named, later))}`
  }

  const flags = flagsOf(program, command)
  const name = typed.replace(/^-+/, "")
  const long = [...flags].flatMap(([each, { type }]) =>
    each.startsWith("--")
      ? [each.slice(2), ...(type === "boolean" ? [`no${each.slice(1)}`] : [])]
      : [],
  )
  const short = [name, name.toUpperCase(), name.toLowerCase()].find((each) => flags.has(`-${each}`))
  const close = nearest(name, long)
  return problem + suggest(short ? `-${short}` : close && `--${close}`)
}

/** Describes a word that is neither a subcommand of `named` nor one of its positionals. */
export function unexpectedWord(
  program: Program,
  named: DeclarationTree,
  word: string,
  isFirst: boolean,
): string {
  const commands = visibleChildren(named).map(wordOf)
  if (!isFirst || (named.declaration && !commands.length)) {
    return `Unexpected argument ${quote(word)}`
  }

  const problem = `Unknown command ${quote(word)}`
  if (!program.root.children.size) return `${problem}: none has been declared with dot.args`

  // As in "remote.add" or "remote:add", or "add" without its group.
  const spaced = word.replace(/[.:/]/g, " ")
  const deeper = commandsBelow(named).find(
    (node) => wordOf(node) === word || wordsFrom(named, node) === spaced,
  )
  if (deeper) return problem + suggest(wordsFrom(named, deeper))
  if (flagsOf(program).has(`--${word}`)) return problem + suggest(`--${word}`)
  return problem + hint(word, commands)
}
