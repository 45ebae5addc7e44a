import { checkFunction, checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { isRecord } from "../../util/objects.js"
import { isStandardSchema } from "../../util/standard-schema.js"
import { convert } from "./convert.js"
import { kebabCase, type CommonFlags, type Declaration, type Field } from "./declarations.js"
import type { Argument, Arguments, CommandOptions, CommonOptions } from "./types.js"

const TYPES: unknown[] = [undefined, "string", "number", "boolean"]
const SETTINGS = {
  required: "boolean",
  multiple: "boolean",
  positional: "boolean",
  env: "string",
  description: "string",
}
const ARGUMENT_OPTIONS = ["type", "alias", "default", "choices", ...Object.keys(SETTINGS)]

// What a command line can tell from a flag and from its value.
const isName = (name: unknown): name is string =>
  typeof name === "string" &&
  name !== "" &&
  name !== "__proto__" &&
  name[0] !== "-" &&
  !name.includes("=") &&
  !name.includes(" ")

/** Refuses an option that is given but is not of its type. */
export function checkSettings(subject: string, given: object, types: Record<string, string>): void {
  for (const name in types) {
    const value = (given as Record<string, unknown>)[name]
    if (value !== undefined && typeof value !== types[name]) {
      throw invalid(`${subject}: ${name} must be a ${types[name]}`)
    }
  }
}

function readAliases(subject: string, alias: unknown): string[] {
  const aliases = [alias ?? []].flat()
  if (aliases.every(isName)) return aliases
  throw invalid(`${subject}: an alias is a word with no leading dash, space or "="`)
}

function readField(subject: string, name: string, given: Argument): Field {
  if (!isName(name)) throw invalid(`${subject}: a name has no leading dash, space or "="`)
  if (!isRecord(given)) {
    const advice =
      name === "description"
        ? "; that of a command goes after its arguments"
        : ', such as { type: "number" } or {}'
    throw invalid(`${subject} takes an options object${advice}`)
  }
  checkOptions(subject, given, ARGUMENT_OPTIONS)
  checkSettings(subject, given, SETTINGS)
  const field: Field = { ...given, name, aliases: readAliases(subject, given.alias) }
  const { type, choices } = field

  if (isStandardSchema(type)) {
    if (choices) throw invalid(`${subject}: put its choices in its schema`)
    return field
  }
  if (!TYPES.includes(type)) {
    throw invalid(`${subject}: type must be "string", "number", "boolean" or a Standard Schema`)
  }

  const expected = type ?? "string"
  const fits = (value: unknown): boolean => typeof value === expected
  if (choices !== undefined && !(Array.isArray(choices) && choices.length && choices.every(fits))) {
    throw invalid(`${subject}: choices must be a list of ${expected}s; or declare another type`)
  }
  if (field.default !== undefined) {
    for (const value of field.multiple ? [field.default].flat() : [field.default]) {
      if (!fits(value)) {
        throw invalid(`${subject}: its default must be a ${expected}; or declare another type`)
      }
      const [issue] = convert(field, value).issues ?? []
      if (issue) throw invalid(`${subject}: its default ${issue.message}`)
    }
  }
  return field
}

/** Checks the arguments of `owner`, which names them in errors. */
function readFields(owner: string, given: Arguments): Field[] {
  if (!isRecord(given)) throw invalid(`${owner} takes an object of arguments by name, or {}`)
  const spellings = new Set<string>()
  let previous: Field | undefined

  return Object.entries(given).map(([name, argument]) => {
    const subject = `Argument "${name}" of ${owner}`
    const field = readField(subject, name, argument)

    for (const spelling of [name, ...field.aliases].map(kebabCase)) {
      if (spellings.has(spelling)) throw invalid(`${subject}: the name "${spelling}" is used twice`)
      spellings.add(spelling)
    }
    if (field.positional) {
      if (previous?.multiple || (previous && !previous.required && field.required)) {
        const kind = previous.multiple ? "takes all remaining words" : "is optional"
        throw invalid(`${subject} must come before "${previous.name}", which ${kind}`)
      }
      previous = field
    }
    return field
  })
}

/** Checks flags that all commands are to take. */
export function readCommonFlags(
  owner: string,
  given: Arguments,
  options: CommonOptions = {},
): Omit<CommonFlags, "dot"> {
  checkOptions(owner, options, ["setup"])
  if (options.setup !== undefined) checkFunction(`The setup of ${owner}`, options.setup)
  const fields = readFields(owner, given)
  const positional = fields.find((field) => field.positional)
  if (positional) {
    throw invalid(`${owner}: all commands share only flags, but "${positional.name}" is positional`)
  }
  return { ...options, fields }
}

/** Checks what was passed to `dot.args` for one path. */
export function readDeclaration(
  event: unknown,
  given: Arguments,
  options: CommandOptions,
): Declaration {
  const path = typeof event === "string" ? event.split(".") : [""]
  if (!path.every(isName)) {
    throw invalid('args takes the name of an event, or a dot path such as "remote.add"')
  }

  const owner = `"${path.join(".")}"`
  const subject = `Command ${owner}`
  if (!isRecord(options)) {
    throw invalid(
      `${subject} takes an options object, such as { description }; its listener goes to dot.on`,
    )
  }
  checkOptions(subject, options, ["description", "alias", "hidden", "format", "exact"])
  checkSettings(subject, options, { description: "string", hidden: "boolean", exact: "boolean" })
  if (options.format !== undefined) checkFunction(`The format of ${owner}`, options.format)

  const aliases = readAliases(subject, options.alias)
  return { ...options, path, aliases, fields: readFields(owner, given) }
}
