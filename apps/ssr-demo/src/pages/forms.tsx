// What the forms share: reading one, and showing what the rules refused beside each field.
import { useNavigation } from "dotwire/controller"
import type { DotNode } from "dotwire/el"
import { isValidationError } from "dotwire/registry"
import type { Draft } from "./types.js"

/** Gives the text fields of a posted form. */
export function valuesOf(form: FormData): Draft["values"] {
  const read = (name: string): string => String(form.get(name) ?? "")
  return { title: read("title"), notes: read("notes"), column: read("column") }
}

/** Makes a change. Gives the form back as a draft if the rules refuse it. */
export async function attempt(
  values: Draft["values"],
  change: () => Promise<unknown>,
): Promise<Draft | undefined> {
  try {
    await change()
  } catch (error) {
    if (!isValidationError(error)) throw error
    const errors = Object.fromEntries(error.issues.map(({ field, message }) => [field, message]))
    return { values, errors }
  }
}

/** Gives the fields that are being posted to a path, while they are. */
export function usePosted(path: string): FormData | undefined {
  const { state, url, form } = useNavigation()
  return state === "submitting" && url?.pathname === path ? form : undefined
}

/** The answer to a post that none of our forms would make. */
export const badForm = (field: string): Response =>
  new Response(`The form has no valid ${field}`, { status: 400 })

/** Gives the attributes of a field that may have an error. */
export const fieldProps = (
  id: string,
  error: string | undefined,
): { id: string; "aria-invalid"?: true; "aria-describedby"?: string } =>
  error ? { id, "aria-invalid": true, "aria-describedby": `${id}-error` } : { id }

/** The error of a field, if it has one. */
export const FieldError = ({ id, error }: { id: string; error?: string }): DotNode | null =>
  error ? (
    <p class="error" id={`${id}-error`} role="alert">
      {error}
    </p>
  ) : null
