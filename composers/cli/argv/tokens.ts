import { isDecimal, type Field } from "../args/internal.js"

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

type Split = [flag: string, value?: string | undefined][]

// Only a group of letters needs `parseArgs`, which Node would otherwise load at every start.
function split(word: string, flags: ReadonlyMap<string, Field>): Split {
  if (word.length === 2) return [[word]]
  if (word[1] !== "-") return splitGroup(word, flags)
  const equals = word.indexOf("=", 3)
  return [equals < 0 ? [word] : [word.slice(0, equals), word.slice(equals + 1)]]
}

function splitGroup(word: string, flags: ReadonlyMap<string, Field>): Split {
  const options: Record<string, { type: "string" }> = Object.create(null)
  for (const [flag, { type }] of flags) {
    if (flag.length === 2 && type !== "boolean") options[flag[1]!] = { type: "string" }
  }
  const letters = [...word.slice(1, LONGEST_GROUP + 1)]
  if (word.length > LONGEST_GROUP + 1 && !letters.some((letter) => letter in options))
    return [[word]]

  // `import` would load all that lies behind the getters of `node:util`.
  const { parseArgs } = process.getBuiltinModule("node:util")
  return parseArgs({ args: [word], options, strict: false, tokens: true }).tokens.map((token) =>
    token.kind === "option" ? [token.rawName, token.value] : [word],
  )
}

/** Splits words into tokens, knowing only which flags take a value. */
export function tokenise(words: readonly string[], flags: ReadonlyMap<string, Field>): Token[] {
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
    } else {
      const start = index
      for (const [flag, given] of split(word, flags)) {
        const next = words[index + 1]
        const wanted = given === undefined && flags.has(flag) && flags.get(flag)!.type !== "boolean"
        const value = wanted && next !== undefined && !isFlag(next, flags) ? words[++index] : given
        tokens.push({ kind: "flag", index: start, flag, value })
      }
    }
  }
  return tokens
}
