import { isWaiting } from "../../compose/index.js"
import { dotError, invalid } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import { printable } from "../../util/printable.js"
import { validate, validationError, type Issue } from "../../util/standard-schema.js"
import { childOf, removeAt, valueAt } from "../path/internal.js"
import { createNode, findEntries, FOUND, withDefaults } from "../store/internal.js"
import { readEnvelope, writeEnvelope } from "./format.js"
import { findInput, type Conversion } from "./inputs.js"
import { share } from "./share.js"
import type { StoredTimes } from "./times.js"
import type { Adapter, PersistOptions } from "./types.js"
import { toStored } from "./values.js"

/** A stored text and what it holds. Its `value` is migrated, merged over the defaults and checked. */
export interface Snapshot extends Conversion {
  readonly text: string | undefined
  /** The data without the defaults. */
  readonly data: unknown
  readonly times: readonly StoredTimes[]
  readonly isMigrated?: boolean
  /** Whether it could not be read, and the defaults stand in for it. */
  readonly isDiscarded?: boolean
}

/** Translates between a stored text and the value of the persisted path. */
export interface Codec {
  decode(text: string | undefined): Snapshot
  /** Gives what to store so that `value` is loaded. Throws if nothing would do. */
  convert(value: unknown, last: Conversion): Conversion
  encode(input: unknown, times: readonly StoredTimes[]): string
  /** Throws if a change leads to a value that can never be stored. */
  check(value: unknown, previous: unknown, last: Conversion): void
}

/** Lists the defaults that `value` lacks. Each path is as short as can be. */
function findRemoved(defaults: unknown, value: unknown, keys: string[] = []): string[][] {
  if (value === undefined) return defaults === undefined ? [] : [keys]
  if (value === defaults || !isPlain(defaults) || !isPlain(value)) return []
  return Object.keys(defaults).flatMap((key) =>
    findRemoved(defaults[key], childOf(value, key), [...keys, key]),
  )
}

const kindOf = (value: unknown): string =>
  Object.prototype.toString.call(value).slice(8, -1).toLowerCase()

/** Lists where `value` has another type than its default. A default of `null` allows any. */
function findMisfits(defaults: unknown, value: unknown, path: string[] = []): Issue[] {
  if (defaults == null || value === undefined) return []
  if (kindOf(defaults) !== kindOf(value)) {
    const message = `expected ${kindOf(defaults)}, found ${kindOf(value)}`
    return [{ path, field: path.join("."), message }]
  }
  return Object.entries(isPlain(defaults) ? defaults : {}).flatMap(([key, child]) =>
    findMisfits(child, childOf(value, key), [...path, key]),
  )
}

// They run between reading and writing, where storage and cookies can hold no lock.
function synchronous(name: string, result: unknown): unknown {
  if (!isWaiting(result)) return result
  result.then(undefined, () => undefined)
  throw invalid(`persist's ${name} must not be async`)
}

/** Makes the codec of one persisted path. */
export function createCodec(
  keys: readonly string[],
  defaults: unknown,
  { name, pretty, untrusted }: Adapter,
  { version = 1, migrate, schema, discard }: PersistOptions,
): Codec {
  const check = (value: unknown, subject: string): unknown => {
    if (schema) return synchronous("schema", validate(schema, value, subject))
    // Whatever the adapter, the state itself must stay an object.
    const issues = findMisfits(untrusted ? defaults : keys.length ? null : {}, value)
    if (issues.length) throw validationError(subject, issues)
    return value
  }

  const upgrade = (data: unknown, from: number): unknown => {
    if (from === version) return data
    if (from > version || !migrate) {
      const advice = from > version ? "upgrade the program" : "give persist a migrate function"
      const message = `${name} has data of version ${from}, not ${version}: ${advice}`
      throw dotError("DOT_VERSION", printable(message))
    }
    if (data === undefined) return data
    const migrated = synchronous("migrate", migrate(data, from))
    if (migrated === undefined) throw invalid("persist's migrate must return the data")
    return migrated
  }

  const read = (text: string): Snapshot => {
    const stored = readEnvelope(text, name)
    let kept = defaults
    for (const path of stored.removed) {
      if (path.length) {
        if (isPlain(valueAt(kept, path.slice(0, -1)))) kept = removeAt(kept, path)
      } else if (keys.length) kept = undefined
    }
    const data = upgrade(stored.data, stored.version)
    const input = withDefaults(kept, data)
    const value = check(input, `data in ${name}`)
    return { text, data, input, value, times: stored.times, isMigrated: stored.version !== version }
  }

  // A schema converts the defaults as it would if they were stored. They need not pass it, though.
  const readNothing = (text: string | undefined): Snapshot => {
    const snapshot = { text, data: undefined, input: defaults, value: defaults, times: [] }
    try {
      return schema ? { ...snapshot, value: share(defaults, check(defaults, name)) } : snapshot
    } catch {
      return snapshot
    }
  }

  // What would be refused on loading must not replace what can be loaded.
  const convert: Codec["convert"] = (value, last) => {
    const parse = (input: unknown): unknown => check(input, `data for ${name}`)
    return schema ? findInput(value, last, parse, keys) : { input: parse(value), value }
  }

  return {
    convert,

    decode(text) {
      if (text === undefined) return readNothing(text)
      try {
        return read(text)
      } catch (error) {
        if (!discard) throw error
        discard(error as Error)
        return { ...readNothing(text), isDiscarded: true }
      }
    },

    encode: (data, times) =>
      writeEnvelope({ version, removed: findRemoved(defaults, data), data, times }, keys, pretty),

    check(value, previous, last) {
      const { input } = convert(value, last)
      for (const [at, , , changed] of findEntries(createNode(), previous, input, FOUND)) {
        toStored(changed, [...keys, ...at])
      }
    },
  }
}
