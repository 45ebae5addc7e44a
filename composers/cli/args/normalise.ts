import { isWaiting } from "../../compose/index.js"
import { isRecord } from "../../util/objects.js"
import {
  isStandardSchema,
  runSchema,
  validationError,
  type Issue,
  type Verdict,
} from "../../util/standard-schema.js"
import { convert, quote } from "./convert.js"
import type { Field } from "./declarations.js"

type Values = Record<string, unknown>
type Host = { process?: { env?: Record<string, string | undefined> } }

/** Where a field's values came from, with what its type made of each. */
interface Reading {
  field: Field
  source?: string | undefined
  verdicts: (Verdict | Promise<Verdict>)[]
}

// Takes a field out of the copy, under all its names. Its own name wins over an alias.
function take(values: Values, { name, aliases }: Field): unknown {
  let found = Object.hasOwn(values, name) ? values[name] : undefined
  for (const alias of aliases) {
    if (!Object.hasOwn(values, alias)) continue
    if (found === undefined) found = values[alias]
    delete values[alias]
  }
  return found
}

function read(values: Values, field: Field, configured: unknown): Reading {
  const { type, env, multiple } = field
  let given = take(values, field)
  let source: string | undefined

  const text = given === undefined && env && (globalThis as Host).process?.env?.[env]
  if (env && typeof text === "string") {
    source = env
    given = multiple ? (text ? text.split(",") : []) : text
  }
  if (given === undefined && configured !== undefined) {
    source = "the configuration"
    given = configured
  }
  if (given === undefined) given = field.default

  const items = given === undefined ? [] : multiple ? [given].flat() : [given]
  const verdicts = items.map((item) =>
    isStandardSchema(type) ? runSchema(type, item) : convert(field, item),
  )
  return { field, source, verdicts }
}

function assemble(values: Values, readings: Reading[], subject: string): Values {
  const issues: Issue[] = []

  for (const { field, source, verdicts } of readings) {
    const { name, multiple, env } = field
    const refuse = (path: Issue["path"], message: string): void =>
      void issues.push({ path, field: path.join("."), message })

    const items = (verdicts as Verdict[]).map((verdict, index) => {
      if (!verdict.issues) return verdict.value
      for (const { path, message } of verdict.issues) {
        const note = source ? ` (from ${source})` : ""
        refuse([name, ...(multiple ? [index] : []), ...path], message + note)
      }
      return undefined
    })

    if (field.required && !items.length) {
      refuse([name], env ? `is required; give it or set ${env}` : "is required")
    }
    if (multiple || items.length) values[name] = multiple ? items : items[0]
  }

  if (issues.length) throw validationError(subject, issues)
  return values
}

/**
 * Gives a copy of `arg` with aliases resolved, gaps filled and values converted, or throws
 * `DOT_VALIDATION`. Returns a promise only if a schema does. The `configured` defaults win over the
 * declared ones.
 */
export function normalise(
  fields: readonly Field[],
  arg: unknown,
  subject: string,
  configured?: ReadonlyMap<Field, unknown>,
): Values | Promise<Values> {
  if (arg !== undefined && !isRecord(arg)) {
    const message = `must be an object, not ${quote(arg)}`
    throw validationError(subject, [{ path: [], field: "", message }])
  }

  const values = { ...arg }
  const readings = fields.map((field) => read(values, field, configured?.get(field)))
  if (!readings.some(({ verdicts }) => verdicts.some(isWaiting))) {
    return assemble(values, readings, subject)
  }

  return Promise.all(
    readings.map(async (each) => ({ ...each, verdicts: await Promise.all(each.verdicts) })),
  ).then((finished) => assemble(values, finished, subject))
}
