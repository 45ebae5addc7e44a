import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { Dot } from "../../../kernel/index.js"
import { blame, isWaiting } from "../../compose/index.js"
import { isPlain } from "../../util/objects.js"
import { runSchema, validationError, type Verdict } from "../../util/standard-schema.js"
import type { Injection, PluginContext } from "./define-types.js"
import { pluginError } from "./failure.js"

/** What `definePlugin` was given, once it is checked. */
export interface Definition {
  readonly name: string
  readonly schema: StandardSchemaV1 | undefined
  readonly needs: readonly ((dot: Dot) => unknown)[]
  readonly inject: readonly (readonly [key: string, service: Injection])[]
  readonly provides: readonly (readonly [key: string, service: Injection])[]
  readonly before: readonly string[]
  readonly after: readonly string[]
  readonly timeout: number | undefined
  readonly setup: (dot: Dot, context: PluginContext<unknown>) => unknown
}

/** On a plugin from `definePlugin`, the key of its definition and its options. */
export const DEFINED = Symbol.for("dotwire.plugin")

/** Gives the definition and the options of a plugin from `definePlugin`. */
export const readDefined = (
  source: unknown,
): { definition: Definition; options: unknown } | undefined =>
  (source as { [DEFINED]?: ReturnType<typeof readDefined> } | undefined)?.[DEFINED]

/** Goes on with a result: at once, unless it is a promise. */
export const andThen = <Value, Next>(
  result: Value | Promise<Value>,
  next: (value: Value) => Next | Promise<Next>,
): Next | Promise<Next> =>
  isWaiting(result) ? (result as Promise<Value>).then(next) : next(result as Value)

// No options also stand for an empty object, so that defaults apply and a missing field is named.
const judge = (schema: StandardSchemaV1, given: unknown): Verdict | Promise<Verdict> =>
  andThen(runSchema(schema, given), (verdict) =>
    given === undefined && verdict.issues
      ? andThen(runSchema(schema, {}), (second) =>
          !second.issues || second.issues.some(({ field }) => field) ? second : verdict,
        )
      : verdict,
  )

/** Gives what a plugin's schema makes of its options, or throws. A promise only if the schema is async. */
export function checkPluginOptions(
  { schema }: Definition,
  name: string,
  given: unknown,
): { value: unknown } | Promise<{ value: unknown }> {
  if (!schema) {
    if (given === undefined || (isPlain(given) && !Object.keys(given).length))
      return { value: undefined }
    throw pluginError("DOT_UNKNOWN_OPTION", `Plugin "${name}" takes no options`, name)
  }
  return andThen(judge(schema, given), (verdict) => {
    if (!verdict.issues) return verdict
    const error = validationError(`options of plugin "${name}"`, verdict.issues)
    throw blame(Object.assign(error, { plugin: name }), name)
  })
}
