import type { Dot } from "../../../kernel/index.js"
import { checkDuration, checkFunction, checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { isStandardSchema } from "../../util/standard-schema.js"
import { plugin } from "./composer.js"
import type { DefinePlugin, Injection, PluginTypes, Service } from "./define-types.js"
import { loadDefined } from "./defined.js"
import { DEFINED, type Definition } from "./definition.js"
import { LOAD, type LoadSettings } from "./plain.js"

const FIELDS = [
  "name",
  "options",
  "needs",
  "inject",
  "provides",
  "before",
  "after",
  "timeout",
  "setup",
]

const isName = (name: unknown): name is string => typeof name === "string" && name !== ""

/** Names a service. Two calls with one name mean the same service, in whichever packages they are. */
export function defineService<Value = unknown>(name: string): Service<Value> {
  if (!isName(name)) throw invalid("defineService takes a name")
  return { name, isOptional: false, optional: { name, isOptional: true } }
}

function readServices(subject: string, services: unknown = {}): [string, Injection][] {
  if (typeof services !== "object" || !services || Array.isArray(services)) {
    throw invalid(`${subject} must be an object of services, as in { db: Db }`)
  }
  const entries = Object.entries(services) as [string, Injection][]
  for (const [key, service] of entries) {
    if (typeof service !== "object" || !isName(service?.name)) {
      throw invalid(`${subject} has no service under "${key}": make one with defineService`)
    }
  }
  return entries
}

function readList<Item>(
  subject: string,
  of: string,
  fits: (item: unknown) => boolean,
  list: unknown = [],
): Item[] {
  if (!Array.isArray(list) || !list.every(fits)) throw invalid(`${subject} must be a list of ${of}`)
  return [...(list as Item[])]
}

function readDefinition(given: Record<string, unknown>): Definition {
  checkOptions("definePlugin", given, FIELDS)
  const { name, options: schema, timeout, setup } = given
  if (!isName(name)) throw invalid("definePlugin needs a name")
  const field = (key: string): string => `"${key}" of plugin "${name}"`

  checkFunction(field("setup"), setup)
  if (timeout !== undefined) checkDuration(field("timeout"), timeout)
  if (schema !== undefined && !isStandardSchema(schema)) {
    throw invalid(`${field("options")} must be a Standard Schema, such as one of Zod or Valibot`)
  }
  const provides = readServices(field("provides"), given.provides)
  const names = new Set(provides.map(([, service]) => service.name))
  if (names.size < provides.length || provides.some(([, service]) => service.isOptional)) {
    throw invalid(`${field("provides")} must name each service once, and none as optional`)
  }

  return {
    name,
    schema,
    timeout,
    provides,
    inject: readServices(field("inject"), given.inject),
    needs: readList(field("needs"), "composers", (need) => typeof need === "function", given.needs),
    before: readList(field("before"), "names", isName, given.before),
    after: readList(field("after"), "names", isName, given.after),
    setup: setup as Definition["setup"],
  }
}

function define(given: Record<string, unknown>): unknown {
  const definition = readDefinition(given)

  const brand = <Form extends object>(form: Form, options: unknown): Form =>
    Object.assign(Object.defineProperty(form, "name", { value: definition.name }), {
      [DEFINED]: { definition, options },
      [LOAD]: (caller: Dot, settings: LoadSettings) =>
        loadDefined(caller, definition, options, settings),
    })

  // As a composer, which is how `dot.add` runs it, it loads itself.
  const configure = (options: unknown): ((dot: Dot) => Promise<void>) =>
    brand(async (dot: Dot) => {
      dot.add(plugin)
      await loadDefined(dot, definition, options, {})
    }, options)

  const isInstance = (value: unknown): value is Dot =>
    typeof value === "function" && "core" in value
  return brand(
    (first?: unknown) => (isInstance(first) ? configure(undefined)(first) : configure(first)),
    undefined,
  )
}

/**
 * Defines a plugin that has options, services, or a place among the others. To state the events
 * that it adds and needs, call it twice: `definePlugin<{ events: FeedEvents }>()({ ... })`.
 */
export const definePlugin = ((...given: [Record<string, unknown>?]) =>
  given.length ? define(given[0]!) : define) as DefinePlugin<unknown> &
  (<Types extends PluginTypes>() => DefinePlugin<Types>)
