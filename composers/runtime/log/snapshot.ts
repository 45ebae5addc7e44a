import { hideHeaderLines, hideUserInfo, holdsHeaders, isCredential } from "./credentials.js"
import { isError, isPairs, labelOf, outlineOf, tagOf } from "./describe.js"
import { descend, isHidden, type Matches } from "./redact.js"

/** How much of a value is kept. */
export interface Bounds {
  limit: number
  depth: number
  maxBytes: number
}

/** Copies a value as plain JSON data. All the copies that it makes share one `maxBytes`. */
export type Snapshot = (value: unknown, matches: Matches) => unknown

// A copy in the making, which uses a little room at each step. The parts of a value take steps in
// turn, so the small ones are whole before a large one has used the room up.
type Copying<Copy = unknown> = Generator<void, Copy>

/** An item or a field, yet to be read. */
interface Part {
  name: string
  read(): unknown
  matches: Matches
  hidden?: boolean
}

const HIDDEN = "[redacted]"
// About what the quotes, commas and digits around one value take.
const VALUE_COST = 12
// Enough for a key or a short word to survive after the room has run out.
const SHORTEST_TEXT = 32
const LONGEST_KEY = 256
// How far past the room a text is searched, so that a credential is not cut in half and missed.
const LOOK_AHEAD = 8192

const ESSENTIALS = ["name", "message", "stack", "cause", "errors"]

const shorten = (text: string, kept: number, length = text.length): string =>
  length > kept ? `${text.slice(0, kept)}[${length - kept} more]` : text

const isSecretName = (name: unknown, matches: Matches): boolean =>
  typeof name === "string" && isHidden(descend(matches, name))

// Headers may be a list of pairs, or of names and values by turns, where a name is not a key.
function* itemsOf(items: Iterable<unknown>, matches: Matches, alternates: boolean): Iterable<Part> {
  let index = 0
  let previous: unknown
  for (const item of items) {
    const label =
      alternates && index % 2
        ? previous
        : Array.isArray(item) && item.length === 2 && (item[0] as unknown)
    const name = String(index++)
    previous = item
    yield {
      name,
      read: () => item,
      matches: descend(matches, name),
      hidden: isSecretName(label, matches),
    }
  }
}

function* pairsOf(pairs: Iterable<[unknown, unknown]>, matches: Matches): Iterable<Part> {
  for (const [key, item] of pairs) {
    // An object that is a key is not spelt out, as no path could hide a part of it.
    const name = Object(key) === key ? `[${tagOf(key as object)}]` : String(key)
    yield { name, read: () => item, matches: descend(matches, name) }
  }
}

// V8 starts a stack with the message. A long one would leave no room for the frames.
function stackOf({ stack, message }: Error): unknown {
  const isLong = typeof message === "string" && message.length > LONGEST_KEY
  return isLong && typeof stack === "string" ? stack.replace(message, "[message]") : stack
}

function* fieldsOf(value: object, names: string[], matches: Matches): Iterable<Part> {
  for (const name of names) {
    const read = (): unknown =>
      name === "stack" && isError(value) ? stackOf(value) : Reflect.get(value, name)
    yield { name, read, matches: descend(matches, name), hidden: isCredential(name, value) }
  }
}

/** Makes a copier. It never changes a value, and never throws. */
export function createSnapshot({ limit, depth, maxBytes }: Bounds): Snapshot {
  let room = maxBytes

  function* copyText(whole: string, { name, matches }: Part): Copying<string> {
    const start = whole.slice(0, Math.max(room, 0) + LOOK_AHEAD)
    let text = hideUserInfo(start)
    if (holdsHeaders(name)) text = hideHeaderLines(text, (each) => isSecretName(each, matches))

    let kept = Math.min(text.length, SHORTEST_TEXT)
    room -= kept
    while (kept < text.length && room > 0) {
      const step = Math.min(text.length - kept, SHORTEST_TEXT, room)
      kept += step
      room -= step
      if (kept < text.length) yield
    }
    return shorten(text, kept, text.length + whole.length - start.length)
  }

  // Gives the copies of the first parts, under keys that differ. A list has no use for the keys.
  function* copyParts(
    parts: Iterable<Part>,
    most: number,
    parents: object[],
  ): Copying<Map<string, unknown>> {
    const copies = new Map<string, unknown>()
    const unfinished = new Map<string, Copying>()
    const isList = Array.isArray(parents.at(-1)) || parents.at(-1) instanceof Set
    const advance = (key: string, copying: Copying): void => {
      const { done, value } = copying.next()
      copies.set(key, value)
      if (done) unfinished.delete(key)
      else unfinished.set(key, copying)
    }

    for (const part of parts) {
      if (copies.size >= most || room <= 0) break
      const name = shorten(
        hideUserInfo(part.name),
        Math.min(Math.max(room, SHORTEST_TEXT), LONGEST_KEY),
      )
      const key = copies.has(name) ? `${name} (${copies.size})` : name
      if (!isList) room -= key.length
      advance(key, copy(part, parents))
      yield
    }
    while (unfinished.size) {
      for (const [key, copying] of unfinished) {
        advance(key, copying)
        if (room > 0) yield
      }
    }
    return copies
  }

  function* copyObject(value: object, { name, matches }: Part, parents: object[]): Copying {
    if (Array.isArray(value) || value instanceof Set) {
      const size = Array.isArray(value) ? value.length : value.size
      const alternates = size % 2 === 0 && (!name || holdsHeaders(name))
      const copies = yield* copyParts(itemsOf(value, matches, alternates), limit, parents)
      return [...copies.values(), ...(copies.size < size ? [`[${size - copies.size} more]`] : [])]
    }

    // What says most about an error is copied first, and does not count towards the limit.
    const first = isError(value) ? ESSENTIALS.filter((key) => key in value) : []
    const names = [...new Set([...first, ...Object.keys(value)])]
    const parts = isPairs(value) ? pairsOf(value, matches) : fieldsOf(value, names, matches)
    const size = isPairs(value)
      ? ((value as { size?: number }).size ?? [...value].length)
      : names.length
    const copies = yield* copyParts(parts, limit + first.length, parents)
    if (copies.size < size) copies.set("...", `[${size - copies.size} more]`)
    return Object.fromEntries(copies)
  }

  function* copyValue(value: unknown, part: Part, parents: object[]): Copying {
    if (typeof value === "string") return yield* copyText(value, part)
    if (typeof value === "bigint") return yield* copyText(`${value}n`, part)
    if (typeof value === "symbol") return yield* copyText(String(value), part)
    if (typeof value === "function")
      return yield* copyText(`[Function ${value.name || "(anonymous)"}]`, part)
    if (typeof value === "number" && !Number.isFinite(value)) return String(value)
    if (typeof value !== "object" || !value) return value

    const label = parents.includes(value) ? "[circular]" : labelOf(value)
    if (label !== undefined) return yield* copyText(label, part)
    // Its siblings are started before anything below it.
    yield
    if (parents.length >= depth || room <= 0) return `[${tagOf(value)}]`

    const outline = outlineOf(value as Record<string, unknown>)
    return yield* outline === value
      ? copyObject(value, part, [...parents, value])
      : copyValue(outline, part, [...parents, value])
  }

  // A getter, a proxy or a `toJSON` may throw, and a hidden one is not even run.
  function* copy(part: Part, parents: object[]): Copying {
    room -= VALUE_COST
    if (part.hidden || isHidden(part.matches)) return HIDDEN
    try {
      return yield* copyValue(part.read(), part, parents)
    } catch (error) {
      return yield* copyText(
        `[unreadable${error instanceof Error ? `: ${error.message}` : ""}]`,
        part,
      )
    }
  }

  return (value, matches) => {
    const copying = copy({ name: "", read: () => value, matches }, [])
    let step = copying.next()
    while (!step.done) step = copying.next()
    return step.value
  }
}
