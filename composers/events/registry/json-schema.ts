import type { StandardSchemaV1 } from "@standard-schema/spec"
import type { Dot } from "../../../kernel/index.js"
import { deepCopy } from "../../util/deep-copy.js"
import { dotError, messageOf } from "../../util/errors.js"
import { NotJson, toJsonData } from "./json-data.js"

interface Finding {
  keyword: string
  instanceLocation: string
  error: string
}

/** What is used of a `Validator` of `@cfworker/json-schema`. */
export interface JsonValidator {
  validate(value: unknown): { valid: boolean; errors: Finding[] }
}

type Draft = "4" | "7" | "2019-09" | "2020-12"
type ValidatorClass = new (schema: object, draft: Draft, shortCircuit: boolean) => JsonValidator
type Check = (value: unknown) => StandardSchemaV1.Result<unknown>

// Findings that only say that the ones after them failed.
const SUMMARY = /^(\$(recursiveR|r)ef|allOf|if|dependentSchemas|(\w+P|p)roperties|(\w+I|i)tems)$/
const isSummary = ({ keyword }: Finding): boolean =>
  SUMMARY.test(keyword) && !/^(min|max|unique)/.test(keyword)

// A missing property is found on its parent, and named in the text alone.
const MISSING = /does not have (?:required property )?"(.*)"\.$/s

function issueOf(data: unknown, finding: Finding): StandardSchemaV1.Issue {
  const { keyword, instanceLocation, error } = finding
  const path: (string | number)[] = []
  let parent = data

  for (const segment of instanceLocation.split("/").slice(1)) {
    const key = decodeURIComponent(segment).replaceAll("~1", "/").replaceAll("~0", "~")
    path.push(Array.isArray(parent) ? Number(key) : key)
    parent = (parent as Record<string, unknown> | undefined)?.[key]
  }

  const missing = /^(required|dependen)/.test(keyword) ? MISSING.exec(error)?.[1] : undefined
  if (missing !== undefined) return { path: [...path, missing], message: "Required." }
  return { path, message: keyword === "false" ? "Not allowed." : error }
}

const unusable = (event: string, cause: unknown): Error =>
  dotError("DOT_INVALID", `The JSON Schema of "${event}" cannot be used: ${messageOf(cause)}`, {
    cause,
  })

const checkWith =
  (validator: JsonValidator, event: string): Check =>
  (value) => {
    try {
      const data = toJsonData(value)
      const { valid, errors } = validator.validate(data)
      if (valid) return { value }
      const causes = errors.filter((finding) => !isSummary(finding))
      return { issues: (causes.length ? causes : errors).map((each) => issueOf(data, each)) }
    } catch (error) {
      if (error instanceof NotJson) return { issues: [error] }
      // The validator spells each key as a URI, which half a surrogate pair cannot be.
      if (error instanceof URIError) return { issues: [{ message: "A key is not valid text." }] }
      throw unusable(event, error)
    }
  }

const asStandard = (validate: StandardSchemaV1["~standard"]["validate"]): StandardSchemaV1 => ({
  "~standard": { version: 1, vendor: "dotwire", validate },
})

/** Makes a Standard Schema of a validator that the user has built. */
export const fromValidator = (validator: JsonValidator, event: string): StandardSchemaV1 =>
  asStandard(checkWith(validator, event))

// Code, not state: once it has arrived, later instances need not wait for it.
let Validator: ValidatorClass | undefined

// Inside `try`, bundlers let an import of a package that is not installed fail at run time.
async function loadValidator(event: string): Promise<void> {
  try {
    Validator = (await import("@cfworker/json-schema")).Validator as ValidatorClass
  } catch (cause) {
    throw dotError(
      "DOT_UNSUPPORTED",
      `"${event}" has a JSON Schema, which needs the package @cfworker/json-schema: install it`,
      { cause },
    )
  }
}

function draftOf({ $schema }: { $schema?: unknown }): Draft {
  const name = String($schema)
  if (name.includes("2019-09")) return "2019-09"
  return /draft-0[67]/.test(name) ? "7" : name.includes("draft-04") ? "4" : "2020-12"
}

/** Makes a Standard Schema of a JSON Schema. It is async until the validator has been loaded. */
export function fromJsonSchema(dot: Dot, schema: object, event: string): StandardSchemaV1 {
  let check: Check | undefined

  const compile = (): Check => {
    try {
      // The validator writes into the schema that it is given.
      const validator = new Validator!(deepCopy(schema), draftOf(schema), false)
      check = checkWith(validator, event)
      return check
    } catch (cause) {
      throw unusable(event, cause)
    }
  }

  if (Validator) return asStandard(compile())
  const loading = dot.core.track(loadValidator(event).then(compile), "registry", [event])
  return asStandard((value) => (check ? check(value) : loading.then((ready) => ready(value))))
}
