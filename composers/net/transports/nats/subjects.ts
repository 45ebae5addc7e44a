import { dotError } from "../../../util/errors.js"
import { badFrame, type Keys } from "../../bridge/internal.js"

// All but printable ASCII, and what means something in a subject or to the server.
const UNSAFE = /[^!-~]|[.*>%$]|^_(?=INBOX$|dotwire$)/gu
const PLAIN = /^[a-zA-Z0-9][\w-]*$/
const LONE_SURROGATE = /^[\ud800-\udfff]$/

// A server closes the whole connection over a protocol line of 4,096 bytes.
const LONGEST_SUBJECT = 2048

const MOST_REMEMBERED = 256

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0).toString(16).toUpperCase()
  if (LONE_SURROGATE.test(character)) return `%u${code}`
  return character < "\x80" ? `%${code.padStart(2, "0")}` : encodeURIComponent(character)
}

const toToken = (key: string): string =>
  PLAIN.test(key) ? key : key.replace(UNSAFE, escapeCharacter) || "%"

const toKey = (token: string): string =>
  token === "%"
    ? ""
    : token.replace(/%u([\dA-F]{4})|(?:%[\dA-F]{2})+/gi, (escaped, unit?: string) =>
        unit ? String.fromCharCode(parseInt(unit, 16)) : decodeURIComponent(escaped),
      )

/** Spells a path as a subject. `start` is empty or ends in a dot. */
export function toSubject(start: string, path: Keys): string {
  let subject = start
  for (let index = 0; index < path.length; index++) {
    subject += (index ? "." : "") + toToken(path[index]!)
  }
  if (subject.length <= LONGEST_SUBJECT) return subject
  throw dotError("DOT_LIMIT", `Its subject is over ${LONGEST_SUBJECT} characters long`)
}

/** Reads the path in a subject that begins with `start`. */
export function toPath(start: string, subject: string): string[] {
  const tokens = subject.slice(start.length).split(".")
  try {
    return subject.includes("%") ? tokens.map(toKey) : tokens
  } catch (cause) {
    throw badFrame("its subject has a broken % escape", cause)
  }
}

/** Gives the subjects that cover a path and all below it. */
export const subjectsBelow = (start: string, path: Keys): string[] =>
  path.length ? [toSubject(start, path), `${toSubject(start, path)}.>`] : [`${start}>`]

/** Whether a filter, which may end in `>`, takes all that a subject or another such filter does. */
export const covers = (filter: string, subject: string): boolean =>
  filter === subject || (filter.endsWith(">") && subject.startsWith(filter.slice(0, -1)))

/** Whether some subject matches both of two filters. */
export function overlaps(one: string, other: string): boolean {
  const [first, second] = [one.split("."), other.split(".")]
  for (let index = 0; index < Math.min(first.length, second.length); index++) {
    const tokens = [first[index], second[index]]
    if (tokens.includes(">")) return true
    if (!tokens.includes("*") && tokens[0] !== tokens[1]) return false
  }
  return first.length === second.length
}

/** Makes a `toPath` that remembers the latest subjects, since most traffic repeats a few. */
export function createPathReader(start: string): (subject: string) => Keys {
  const known = new Map<string, Keys>()
  return (subject) => {
    let path = known.get(subject)
    if (!path) {
      if (known.size === MOST_REMEMBERED) known.clear()
      path = toPath(start, subject)
      known.set(subject, path)
    }
    return path
  }
}
