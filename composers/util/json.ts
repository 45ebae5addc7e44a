import { decodeText } from "./encoding.js"
import { dotError } from "./errors.js"
import { printable } from "./printable.js"

/** How deep JSON may nest. Far below what overflows the stack of the code that walks it. */
export const DEEPEST = 500

const SPACE = /[ \t\r\n]*/y
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
// eslint-disable-next-line no-control-regex -- JSON forbids just these inside a string.
const CHARACTERS = /[^"\\\0-\x1f]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y

// `JSON.parse` names no line on most engines, and of two equal keys it drops one without a word.
function check(text: string, name: string): void {
  let position = 0

  const fail = (problem: string, at = position, code = "DOT_FORMAT"): never => {
    const lines = text.slice(0, at).split(/\r\n?|\n/)
    const [line, column] = [lines.length, lines.at(-1)!.length + 1]
    const message = printable(`${name}, line ${line}, column ${column}: ${problem}`)
    throw dotError(code, message, { line, column })
  }

  const expected = (what: string): never => {
    const point = text.codePointAt(position)
    if (point === undefined) return fail(`expected ${what}, but the text ends`)
    // A no-break space or a curly quote looks like what was expected.
    const hint = point > 126 ? ` (U+${point.toString(16).toUpperCase().padStart(4, "0")})` : ""
    return fail(`expected ${what}, found '${String.fromCodePoint(point)}'${hint}`)
  }

  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = position
    if (!pattern.test(text)) return false
    position = pattern.lastIndex
    return true
  }

  const take = (character: string): boolean => {
    skip(SPACE)
    if (text[position] !== character) return false
    position++
    return true
  }

  const restOfString = (): void => {
    do skip(CHARACTERS)
    while (skip(ESCAPE))
    if (text[position] === "\\") fail("unknown escape; a backslash is written \\\\")
    if (text[position] !== '"') expected("the closing quote")
    position++
  }

  const key = (seen: Set<string>): void => {
    if (!take('"')) expected("a key in double quotes")
    const start = position - 1
    restOfString()
    const found = JSON.parse(text.slice(start, position)) as string
    if (seen.has(found)) fail(`the key "${found.slice(0, 80)}" is there twice`, start)
    seen.add(found)
    if (!take(":")) expected("':'")
  }

  const value = (depth: number): void => {
    if (take('"')) return restOfString()
    const end = take("{") ? "}" : take("[") ? "]" : undefined
    if (!end) return void (skip(SCALAR) || expected("a value"))
    if (depth >= DEEPEST) fail(`nested over ${DEEPEST} levels deep`, position - 1, "DOT_LIMIT")
    if (take(end)) return

    const keys = end === "}" ? new Set<string>() : undefined
    do {
      if (keys) key(keys)
      value(depth + 1)
    } while (take(","))
    if (!take(end)) expected(`',' or '${end}'`)
  }

  value(0)
  skip(SPACE)
  if (position < text.length) expected("the end")
}

/**
 * Parses JSON that a person may have edited. Bytes may be UTF-8 or UTF-16, with or without a
 * byte-order mark. A fault is a `DOT_FORMAT` error with `line` and `column`; `name` is for its
 * message.
 */
export function parseJson(source: string | Uint8Array, name: string): unknown {
  const text = typeof source === "string" ? source.replace(/^\uFEFF/, "") : decodeText(source, name)
  check(text, name)
  return JSON.parse(text)
}
