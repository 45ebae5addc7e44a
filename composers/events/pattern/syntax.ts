import { invalid } from "../../util/errors.js"

/** What a pattern captured, by name. */
export type Params = Record<string, string>

/** Stands for any one key. */
export const ONE = Symbol("*")
/** Stands for any number of keys, or none. */
export const MANY = Symbol("**")

/** One segment of a string pattern. */
export interface Segment {
  readonly key: string | typeof ONE | typeof MANY
  /** The name under which it captures. */
  readonly name?: string
}

function split(pattern: string): string[] {
  const parts: string[] = []
  let start = 0
  for (let index = 0; index < pattern.length; index++) {
    if (pattern[index] === "\\") index++
    else if (pattern[index] === ".") {
      parts.push(pattern.slice(start, index))
      start = index + 1
    }
  }
  return [...parts, pattern.slice(start)]
}

/** Reads a string pattern. */
export function parsePattern(pattern: string): Segment[] {
  const names = new Set<string>()
  const refuse = (problem: string): Error => invalid(`The pattern "${pattern}" ${problem}`)

  return split(pattern).map((part) => {
    if (part === "*") return { key: ONE }
    if (part === "**") return { key: MANY }
    if (!part) throw refuse("has an empty segment")

    const name = /^\{([^{}*\\,\s]+)\}$/.exec(part)?.[1]
    if (name !== undefined) {
      if (names.has(name)) throw refuse(`captures {${name}} twice`)
      names.add(name)
      return { key: ONE, name }
    }

    if (/[*{}\\]/.test(part.replace(/\\./gs, ""))) {
      throw refuse(
        `cannot have "${part}": *, ** and {name} are whole segments. ` +
          "Put a backslash before a literal *, {, } or backslash, or use a RegExp.",
      )
    }
    return { key: part.replace(/\\(.)/gs, "$1") }
  })
}

/** Gives the keys of a pattern up to its first wildcard. */
export function startOf(segments: readonly Segment[]): string[] {
  const end = segments.findIndex(({ key }) => typeof key !== "string")
  return segments.slice(0, end < 0 ? undefined : end).map(({ key }) => key as string)
}

/**
 * Gives the captures if the keys match. Each `**` takes as few keys as it can. Only the latest one
 * is ever widened, which is enough, and keeps the cost at segments times keys.
 */
export function matchSegments(
  segments: readonly Segment[],
  keys: readonly string[],
): Params | undefined {
  const taken: string[] = []
  let position = 0
  let retry: { position: number; index: number } | undefined

  for (let index = 0; index < keys.length || position < segments.length;) {
    const wanted = segments[position]?.key
    if (wanted === MANY) retry = { position: ++position, index }
    else if (index < keys.length && (wanted === ONE || wanted === keys[index])) {
      taken[position++] = keys[index++]!
    } else if (retry && retry.index < keys.length) {
      position = retry.position
      index = ++retry.index
    } else return undefined
  }

  return Object.fromEntries(
    segments.flatMap(({ name }, index) => (name === undefined ? [] : [[name, taken[index]!]])),
  )
}

/** Gives the named groups that took part, if the expression matches the dotted path. */
export function matchExpression(expression: RegExp, keys: readonly string[]): Params | undefined {
  const match = execute(expression, keys.join("."))
  if (!match) return undefined
  return Object.fromEntries(
    Object.entries(match.groups ?? {}).filter(([, value]) => value !== undefined),
  )
}

/** Runs an expression from the start, so that the flags `g` and `y` carry nothing over. */
export function execute(expression: RegExp, text: string): RegExpExecArray | null {
  expression.lastIndex = 0
  return expression.exec(text)
}
