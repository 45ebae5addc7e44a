import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { Dot, Subscription } from "../../../kernel/index.js"
import { checkCount, checkEvent, checkFlag, checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import { readNames } from "../../util/read-names.js"
import { isStandardSchema } from "../../util/standard-schema.js"
import { fromJsonSchema, fromValidator, type JsonValidator } from "./json-schema.js"
import type { EventOptions, RegisteredEvent } from "./types.js"

/** What the registry keeps for one event. */
export interface Entry {
  readonly declared: RegisteredEvent
  readonly schema: StandardSchemaV1 | undefined
  /** Its listeners, if their number is limited. */
  readonly listeners: Set<Subscription>
  /** The undo of each registration that shares it, with its `dot`. It goes with the last. */
  readonly holders: Map<() => void, Dot>
}

const OPTIONS = ["schema", "channels", "clone", "maxListeners", "shared", "description"]

/** Checks the arguments of `dot.register`. */
export function readDeclaration(event: unknown, options: EventOptions): RegisteredEvent {
  checkEvent("register", event)
  checkOptions("register", options, OPTIONS)
  const { channels, clone, maxListeners, shared, description = "" } = options
  checkFlag("register's clone", clone)
  checkFlag("register's shared", shared)
  if (maxListeners !== undefined) checkCount("register's maxListeners", maxListeners)
  if (typeof description !== "string") throw invalid("register's description must be a string")

  const declared = { event, ...options } as RegisteredEvent
  if (channels !== undefined) declared.channels = readNames("register's channels", channels)
  return declared
}

/** Gives any kind of schema the one form in which it is run. */
export function readSchema(dot: Dot, { event, schema }: RegisteredEvent): Entry["schema"] {
  if (schema === undefined || isStandardSchema(schema)) return schema

  if (typeof schema === "object" && schema) {
    const candidate = schema as Partial<JsonValidator>
    if ("lookup" in schema && typeof candidate.validate === "function") {
      return fromValidator(schema as unknown as JsonValidator, event)
    }
    // As a JSON Schema, another library's schema, or a bare map of fields, would allow everything.
    const isForeign = (value: unknown): boolean =>
      typeof value === "function" || isStandardSchema(value)
    if (isPlain(schema) && !Object.values(schema).some(isForeign))
      return fromJsonSchema(dot, schema, event)
  }
  throw invalid(`The schema of "${event}" must be a Standard Schema or a JSON Schema object`)
}
