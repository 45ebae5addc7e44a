import { splitPath } from "../../state/path/internal.js"
import { invalid } from "../../util/errors.js"
import { CREDENTIAL_HEADERS, holdsHeaders } from "./credentials.js"

const ONE_KEY = Symbol("*")
const ANY_KEYS = Symbol("**")

/** A path to hide, in lower case, or what is left of one part of the way down a value. */
export type Secret = readonly (string | typeof ONE_KEY | typeof ANY_KEYS)[]

const CREDENTIALS = CREDENTIAL_HEADERS.map((name): Secret => [ANY_KEYS, name])

// A key in brackets, with or without quotes, or a run of the dot path between such keys.
const PIECE = /\[\s*(?:(["'`])((?:\\.|(?!\1)[^\\])*)\1|([^[\]"'`]*?))\s*\]\.?|([^[\]]+)/gy

const readKey = (key: string): Secret[number] =>
  key === "*" ? ONE_KEY : key === "**" ? ANY_KEYS : key

function readBrackets(path: string): Secret {
  const pieces = [...path.matchAll(PIECE)]
  if (pieces.map(([text]) => text).join("") !== path) {
    throw invalid(`log's redact cannot read ${path}: close its brackets, or give an array of keys`)
  }
  return pieces.flatMap(([, , quoted, bare, dotted]) => {
    if (quoted !== undefined) return quoted.replace(/\\(.)/g, "$1")
    return dotted ? splitPath(dotted.replace(/\.$/, "")).map(readKey) : readKey(bare || "*")
  })
}

function readSecret(path: unknown): Secret[] {
  if (typeof path === "string" && path) {
    const lower = path.toLowerCase()
    // The name of a form's field may itself have brackets, as `user[password]` has.
    const literal = splitPath(lower).map(readKey)
    return lower.includes("[") ? [literal, readBrackets(lower)] : [literal]
  }
  if (Array.isArray(path) && path.length) return [path.map((key) => String(key).toLowerCase())]
  throw invalid("Each path of log's redact must be a dot path or an array of keys, and not empty")
}

/** Reads the `redact` option. */
export function readSecrets(paths: unknown = []): Secret[] {
  if (!Array.isArray(paths)) throw invalid("log's redact must be a list of paths")
  return paths.flatMap(readSecret)
}

/** How far down a value each secret has matched: the secret, and its positions. */
export type Matches = readonly (readonly [Secret, ReadonlySet<number>])[]

// `**` also matches no key at all. A set visits what is added to it meanwhile.
function skipAny(secret: Secret, positions: Set<number>): Set<number> {
  for (const position of positions) if (secret[position] === ANY_KEYS) positions.add(position + 1)
  return positions
}

function advance(secret: Secret, positions: ReadonlySet<number>, key: string): Set<number> {
  const next = new Set<number>()
  for (const position of positions) {
    const wanted = secret[position]
    // What is hidden stays so, all the way down.
    if (wanted === ANY_KEYS || wanted === undefined) next.add(position)
    else if (wanted === ONE_KEY || wanted === key || (wanted === "headers" && holdsHeaders(key)))
      next.add(position + 1)
  }
  return skipAny(secret, next)
}

/** Gives the matches one key further down. */
export function descend(matches: Matches, key: string): Matches {
  const name = key.toLowerCase()
  return matches
    .map(([secret, positions]) => [secret, advance(secret, positions, name)] as const)
    .filter(([, positions]) => positions.size)
}

/**
 * Gives the matches at the top of an argument. A secret may also start among the props, since the
 * store announces a write to `user.password` as those props and the bare value.
 */
export const matchProps = (secrets: readonly Secret[], prop: readonly string[]): Matches =>
  secrets.map((secret) => {
    let positions = skipAny(secret, new Set([0]))
    for (const key of prop) {
      positions = skipAny(secret, advance(secret, positions, key.toLowerCase()).add(0))
    }
    return [secret, positions]
  })

/**
 * Gives the matches of the headers that carry credentials. A prop counts only after one that holds
 * headers, since it may be a topic, as in `log("cookie", "Accepted")`.
 */
export function matchCredentials(prop: readonly string[]): Matches {
  const start = prop.findIndex(holdsHeaders)
  return matchProps(CREDENTIALS, start < 0 ? [] : prop.slice(start))
}

/** Gives matches that, one key further down, are the given ones. */
export const matchBelow = (key: string, matches: Matches): Matches =>
  matches.flatMap(([secret, positions]) =>
    [...positions].map((position) => [[key, ...secret.slice(position)], new Set([0])] as const),
  )

/** Whether a whole secret has matched. */
export const isHidden = (matches: Matches): boolean =>
  matches.some(([secret, positions]) => positions.has(secret.length))
