import { invalid } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import type { Field } from "../args/internal.js"
import { summaryOf } from "./describe.js"
import { locate } from "./parse.js"
import { flagsOf, positionalsOf, visibleChildren, wordOf, type Program } from "./program.js"
import { tokenise } from "./tokens.js"

type Candidate = [word: string, description?: string | undefined]

// Both scripts ask the program at each Tab, so they never go out of date. With no answer, the
// shell completes file names.
const bash = (name: string, handler: string): string => `${handler}() {
  local word
  COMPREPLY=()
  while IFS= read -r word; do
    [[ \${COMP_WORDS[COMP_CWORD]} == [\\"\\']* ]] || printf -v word %q "$word"
    COMPREPLY+=("$word")
  done < <("\${1/#\\~/$HOME}" __complete bash "\${COMP_WORDS[@]:1:COMP_CWORD}" 2>/dev/null)
}
complete -o default -F ${handler} ${name}
`

const zsh = (name: string, handler: string): string => `#compdef ${name}
${handler}() {
  local -a found
  found=(\${(f)"$(\${~words[1]} __complete zsh "\${(@)words[2,CURRENT]}" 2>/dev/null)"})
  if (( $#found )); then _describe ${name} found; else compset -P '--*='; _files; fi
}
if [[ $funcstack[1] == _${name} ]]; then ${handler}; else compdef ${handler} ${name}; fi
`

/** Writes the script that makes a shell complete a program's words. */
export function completionScript({ name }: Program, shell: unknown): string {
  if (!/^\w[\w.+-]*$/.test(name)) {
    throw invalid(`Completion needs cli's name to be the command that is typed, not "${name}"`)
  }
  return (shell === "zsh" ? zsh : bash)(name, `_${name.replace(/\W/g, "_")}_complete`)
}

const choicesOf = (field: Field | undefined, prefix = ""): Candidate[] =>
  field?.choices?.map((choice) => [prefix + choice]) ?? []

function candidatesFor(program: Program, before: string[], current: string): Candidate[] {
  const { command, named, rest } = locate(program, before)
  const flags = flagsOf(program, command)
  const tokens = tokenise(rest, flags)
  const last = tokens.at(-1)
  const ended = tokens.some(({ kind }) => kind === "end")

  if (last?.kind === "flag" && last.value === undefined) {
    const field = flags.get(last.flag)
    if (field && field.type !== "boolean") return choicesOf(field)
  }

  if (!ended && current.startsWith("-")) {
    const [typed, value] = current.split("=")
    if (value !== undefined) return choicesOf(flags.get(typed!), `${typed}=`)
    return [...flags].flatMap(([flag, field]): Candidate[] => {
      const negatable = flag.startsWith("--") && field.type === "boolean" && field.default === true
      return [flag, ...(negatable ? [`--no${flag.slice(1)}`] : [])].map((word) => [
        word,
        field.description,
      ])
    })
  }

  const position = tokens.filter(({ kind }) => kind === "word").length
  const field = positionalsOf(command).find(({ multiple }, index) => multiple || index === position)
  const commands = position || ended ? [] : visibleChildren(named)
  return [
    ...commands.map((child): Candidate => [wordOf(child), child.declaration?.description]),
    ...choicesOf(field),
  ]
}

// Bash hands over "--sort=name" as three words, and breaks at colons too.
function rejoin(pieces: readonly string[]): string[] {
  const words: string[] = []
  pieces.forEach((piece, index) => {
    const joins = index && [piece, pieces[index - 1]!].some((each) => /^[=:]+$/.test(each))
    if (joins && piece) words[words.length - 1] += piece
    else words.push(piece)
  })
  return words
}

const unquote = (word: string): string =>
  /^["']/.test(word) ? word.replace(/^(["'])(.*?)\1?$/s, "$2") : word.replace(/\\(.)/gs, "$1")

/** Gives the words that a script sent, as the shell would pass them. The last is being typed. */
export const wordsOf = ([shell, ...typed]: readonly string[]): string[] =>
  (shell === "bash" ? rejoin(typed) : typed).map(unquote)

/** Answers a script: the candidates for the last of the words, one on each line. */
export function complete(program: Program, request: readonly string[]): string {
  const [shell, ...typed] = request
  const words = wordsOf(request)
  const current = words.pop() ?? ""
  // Outside quotes, bash replaces only what follows the last break.
  const isQuoted = /^["']/.test(typed.at(-1) ?? "")
  const kept = isQuoted ? 0 : Math.max(current.lastIndexOf("="), current.lastIndexOf(":")) + 1

  return candidatesFor(program, words, current)
    .filter(([word]) => word.startsWith(current) && word === printable(word))
    .map(([word, description]) => {
      if (shell === "bash") return `${word.slice(kept)}\n`
      const summary = printable(summaryOf(description))
      return `${word.replace(/[\\:]/g, "\\$&")}${summary && `:${summary}`}\n`
    })
    .join("")
}
