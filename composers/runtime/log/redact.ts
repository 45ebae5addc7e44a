import { splitPath } from "../../state/path/internal.js"
import { invalid } from "../../util/errors.js"

const ONE_KEY = Symbol("*")
const ANY_KEYS = Symbol("**")

/** A path to hide, in lower case, or what is left of one part of the way down a value. */
export type Secret = readonly (string | typeof ONE_KEY | typeof ANY_KEYS)[]

// The argument of a `fetch` event may hold these, and nobody wants them in a log.
const CREDENTIALS = ["authorization", "proxy-authorization", "cookie", "set-cookie"].map(
  (name): Secret => [ANY_KEYS, "headers", name],
)

function readSecret(path: unknown): Secret {
  if (typeof path === "string" && path) {
    return splitPath(path.toLowerCase()).map((key) =>
      key === "*" ? ONE_KEY : key === "**" ? ANY_KEYS : key,
    )
  }
  if (Array.isArray(path) && path.length) return path.map((key) => String(key).toLowerCase())
  throw invalid("Each path of log's redact must be a dot path or an array of keys, and not empty")
}

/** Reads the `redact` option, and adds the headers that carry credentials. */
export function readSecrets(paths: unknown = []): Secret[] {
  if (!Array.isArray(paths)) throw invalid("log's redact must be a list of paths")
  return [...CREDENTIALS, ...paths.map(readSecret)]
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
    else if (wanted === ONE_KEY || wanted === key) next.add(position + 1)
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

/** Whether a whole secret has matched. */
export const isHidden = (matches: Matches): boolean =>
  matches.some(([secret, positions]) => positions.has(secret.length))
