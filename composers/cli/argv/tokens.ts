import { isDecimal, type Field } from "../args/internal.js"

/** One flag with its value, one positional, or the `--` after which there are no flags. */
export type Token = { index: number } & (
  | { kind: "flag"; flag: string; value: string | undefined }
  | { kind: "word"; value: string }
  | { kind: "end" }
)

type Flags = ReadonlyMap<string, Field>
type Split = [flag: string, value?: string | undefined][]

const LONGEST_GROUP = 100

// Reads letters until one takes the rest as its value, or is no flag.
function splitGroup(word: string, flags: Flags): Split {
  const found: Split = []
  for (const letter of word.slice(1)) {
    if (found.length === LONGEST_GROUP || letter === "-") return [[word]]
    const flag = `-${letter}`
    const field = flags.get(flag)
    if (field?.type !== "boolean") {
      return [...found, [flag, (field && word.slice(found.length + 2)) || undefined]]
    }
    found.push([flag])
  }
  return found
}

function split(word: string, flags: Flags, provisional = false): Split {
  if (word[1] === "-") {
    const equals = word.indexOf("=", 3)
    return [equals < 0 ? [word] : [word.slice(0, equals), word.slice(equals + 1)]]
  }
  const group = splitGroup(word, flags)
  // With one unknown letter the word is no group at all: "-hello" does not ask for help.
  return provisional || flags.has(group.at(-1)![0]) ? group : group.slice(-1)
}

/** Whether a word reads as a flag. A lone dash, a negative number and a sentence do not. */
function isFlag(word: string, flags: Flags): boolean {
  if (word.length < 2 || word[0] !== "-") return false
  if (word[1] === "-") return !/^[^=]*\s/.test(word)
  if (/\s/.test(word)) return flags.has(split(word, flags).at(-1)![0])
  return flags.has(word.slice(0, 2)) || !isDecimal(word)
}

/**
 * Splits words into tokens, knowing only which flags take a value. If the flags are `provisional`,
 * a group is read up to its first unknown letter.
 */
export function tokenise(words: readonly string[], flags: Flags, provisional = false): Token[] {
  const tokens: Token[] = []
  let ended = false

  // Not `parseArgs`, which takes "-5" for a flag, the second dash of "-a-b" for the end of the flags,
  // and whatever follows a flag for its value.
  for (let index = 0; index < words.length; index++) {
    const word = words[index]!
    if (ended || !isFlag(word, flags)) {
      tokens.push({ kind: "word", index, value: word })
    } else if (word === "--") {
      ended = true
      tokens.push({ kind: "end", index })
    } else {
      const start = index
      for (const [flag, given] of split(word, flags, provisional)) {
        const next = words[index + 1]
        const wanted = given === undefined && flags.has(flag) && flags.get(flag)!.type !== "boolean"
        const value = wanted && next !== undefined && !isFlag(next, flags) ? words[++index] : given
        tokens.push({ kind: "flag", index: start, flag, value })
      }
    }
  }
  return tokens
}
