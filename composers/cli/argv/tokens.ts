import { isDecimal } from "../args/convert.js"
import type { Field } from "../args/declarations.js"

/** One flag with its value, one positional, or the `--` after which there are no flags. */
export type Token = { index: number } & (
  | { kind: "flag"; flag: string; value: string | undefined }
  | { kind: "word"; value: string }
  | { kind: "end" }
)

/** Whether a word reads as a flag. A lone dash and a negative number do not. */
const isFlag = (word: string, flags: ReadonlyMap<string, Field>): boolean =>
  word.length > 1 &&
  word[0] === "-" &&
  (word[1] === "-" || flags.has(word.slice(0, 2)) || !isDecimal(word))

// `parseArgs` spreads the letters of a group over the stack.
const LONGEST_GROUP = 100

const isOverlongGroup = (word: string, takingValues: object): boolean =>
  word.length > LONGEST_GROUP + 1 &&
  !word.startsWith("--") &&
  ![...word.slice(1, LONGEST_GROUP + 1)].some((letter) => letter in takingValues)

/** Splits words into tokens, knowing only which flags take a value. */
export function tokenise(words: readonly string[], flags: ReadonlyMap<string, Field>): Token[] {
  // `import` would load all that lies behind the getters of `node:util`, at every start.
  const util = process.getBuiltinModule("node:util")
  const options: Record<string, { type: "string" }> = Object.create(null)
  for (const [flag, { type }] of flags) {
    if (type !== "boolean") options[flag.slice(flag.length > 2 ? 2 : 1)] = { type: "string" }
  }

  const tokens: Token[] = []
  let ended = false

  // One word at a time, because `parseArgs` takes "-5" for a flag, the second dash of "-a-b" for
  // the end of the flags, and whatever follows a flag for its value.
  for (let index = 0; index < words.length; index++) {
    const word = words[index]!
    if (ended || !isFlag(word, flags)) {
      tokens.push({ kind: "word", index, value: word })
    } else if (word === "--") {
      ended = true
      tokens.push({ kind: "end", index })
    } else if (isOverlongGroup(word, options)) {
      tokens.push({ kind: "flag", index, flag: word, value: undefined })
    } else {
      const start = index
      const parsed = util.parseArgs({ args: [word], options, strict: false, tokens: true })
      for (const token of parsed.tokens) {
        const flag = token.kind === "option" ? token.rawName : word
        let value = token.kind === "option" ? token.value : undefined
        const next = words[index + 1]
        const wanted = value === undefined && flags.has(flag) && flags.get(flag)!.type !== "boolean"
        if (wanted && next !== undefined && !isFlag(next, flags)) value = words[++index]
        tokens.push({ kind: "flag", index: start, flag, value })
      }
    }
  }
  return tokens
}
