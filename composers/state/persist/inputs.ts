// A schema may convert what it loads, and memory holds its output. What is stored has to be input.
import { dotError } from "../../util/errors.js"
import { hashValue, isSame } from "../../util/hash.js"
import { isPlain } from "../../util/objects.js"
import { printable } from "../../util/printable.js"
import { childOf } from "../path/internal.js"
import { share } from "./share.js"

/** A value, and what a schema makes it of. */
export interface Conversion {
  readonly input: unknown
  readonly value: unknown
}

type Convert = (value: unknown) => unknown

const asIs: Convert = (value) => value

// The usual inputs from which schemas make a date: a time, and a day.
const dateAsText =
  (length?: number): Convert =>
  (value) =>
    value instanceof Date ? value.toJSON()?.slice(0, length) : value

/** Gives `next` with the old input for each part that has not changed. `convert` gets the others. */
function withInputs({ input, value }: Conversion, next: unknown, convert: Convert): unknown {
  if (next !== undefined && input !== undefined && isSame(value, next)) return input
  const below = (key: string, item: unknown): unknown =>
    withInputs({ input: childOf(input, key), value: childOf(value, key) }, item, convert)

  if (isPlain(next)) {
    return Object.fromEntries(Object.entries(next).map(([key, item]) => [key, below(key, item)]))
  }
  if (!Array.isArray(next)) return convert(next)
  // Items move, so they are known by their contents.
  const old: unknown[] = Array.isArray(value) ? value : []
  const indexes = new Map(old.map((item, index) => [hashValue(item), index]))
  return next.map((item, index) => below(`${indexes.get(hashValue(item)) ?? index}`, item))
}

function findDifference(first: unknown, second: unknown): string[] {
  if (!isPlain(first) || !isPlain(second)) return []
  const key = Object.keys({ ...first, ...second }).find(
    (each) => !isSame(first[each], second[each]),
  )
  return key === undefined ? [] : [key, ...findDifference(first[key], second[key])]
}

/**
 * Finds the input from which `parse` makes `value`, with the help of the last such pair. Where it
 * only tidies the value, as by trimming a text, the result has the tidy one. Throws if there is none.
 */
export function findInput(
  value: unknown,
  last: Conversion,
  parse: Convert,
  keys: readonly string[],
): Conversion {
  const attempt = (input: unknown): Conversion => {
    const output = share(value, parse(input))
    if (isSame(output, value)) return { input, value }
    const tidy = withInputs({ input, value }, output, asIs)
    if (isSame(parse(tidy), output)) return { input: tidy, value: output }

    const field = [...keys, ...findDifference(value, output)].join(".")
    const message =
      `Cannot save "${field}": the schema would convert it again at the next start. ` +
      `Use one that leaves its own output as it is.`
    throw dotError("DOT_INVALID", printable(message))
  }

  const failures: unknown[] = []
  for (const convert of [undefined, asIs, dateAsText(), dateAsText(10)]) {
    try {
      return attempt(convert ? withInputs(last, value, convert) : value)
    } catch (error) {
      failures.push(error)
    }
  }
  // This one is about what was written, and not about what was converted on loading.
  throw failures[1]
}
