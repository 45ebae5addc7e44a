// What a person has entered. A browser clears it with each page, and brings it back with the history.
import { defaultsOf, readAttribute, unmasked, untouchedOf } from "../../view/internal.js"

/** A control that holds what a person enters. */
export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement

type Value = string | boolean | string[] | File[]

/** What was entered in one field. */
export interface Entered {
  /** Tells the field from the others of its page. */
  readonly name: string
  readonly value: Value
  readonly initial: Value
  /** A browser would not keep it: a password, or a field with `autocomplete="off"`. */
  readonly isPrivate: boolean
}

const FIELDS =
  "textarea,select,input:not([type=hidden],[type=submit],[type=button],[type=reset],[type=image])"

const queryAll = (parent: Element, selector: string): Field[] => [
  ...unmasked(parent).querySelectorAll<Field>(selector),
]

const isSame = (first: unknown, second: unknown): boolean =>
  JSON.stringify(first) === JSON.stringify(second)
const isBox = ({ type }: Field): boolean => type === "checkbox" || type === "radio"
const isSelect = (field: Field): field is HTMLSelectElement => field.localName === "select"

/** Gives the fields of the document. */
export const allFields = (): Field[] => queryAll(document.body, FIELDS)

function valueOf(field: Field): Value {
  if (isSelect(field))
    return [...field.options].flatMap((each) => (each.selected ? each.value : []))
  const input = field as HTMLInputElement
  return isBox(input) ? input.checked : input.type === "file" ? [...input.files!] : input.value
}

const initialOf = (field: Field): Value =>
  isSelect(field)
    ? defaultsOf(field, [...field.options]).map(({ value }) => value)
    : valueOf(untouchedOf(field as HTMLInputElement))

function write(field: Field, value: Value): void {
  const input = field as HTMLInputElement
  if (isSelect(field)) {
    for (const option of field.options) option.selected = (value as string[]).includes(option.value)
  } else if (isBox(input)) input.checked = value as boolean
  else if (input.type === "file") {
    const transfer = new DataTransfer()
    for (const file of value as File[]) transfer.items.add(file)
    input.files = transfer.files
  } else input.value = value as string
}

/** Says what a field is for. With `exactly`, also for which record, by the form's hidden fields. */
export function purposeOf(field: Field, exactly?: boolean): string {
  const hidden = exactly && field.form ? queryAll(field.form, "[type=hidden]") : []
  return JSON.stringify([
    readAttribute(field.form, "action"),
    field.name || field.id,
    field.type,
    isBox(field) && field.value,
    hidden.map(({ value }) => value),
  ])
}

function nameAll(): [Field, string][] {
  const counts = new Map<string, number>()
  return allFields().map((field) => {
    const purpose = purposeOf(field)
    counts.set(purpose, (counts.get(purpose) ?? 0) + 1)
    return [field, purpose + counts.get(purpose)]
  })
}

/** Whether a field holds something else than its HTML says. */
export const isChanged = (field: Field): boolean => !isSame(valueOf(field), initialOf(field))

/** Reads what was entered. A field that follows its `value` prop shows that only by being `used`. */
export const readFields = (used: WeakSet<object>): Entered[] =>
  nameAll()
    .filter(([field]) => used.has(field) || isChanged(field))
    .map(([field, name]) => ({
      name,
      value: valueOf(field),
      initial: initialOf(field),
      isPrivate:
        field.type === "password" ||
        /^off$/i.test(
          field.getAttribute("autocomplete") ?? readAttribute(field.form, "autocomplete")!,
        ),
    }))

/** Enters values again in those of `fields` that they were for. With `yields`, a new default wins. */
export function restoreFields(saved: readonly Entered[], fields: Field[], yields?: boolean): void {
  const byName = new Map(saved.map((entered) => [entered.name, entered]))
  const allowed = new Set(fields)

  for (const [field, name] of saved.length ? nameAll() : []) {
    const entered = byName.get(name)
    if (!entered || !allowed.has(field) || isSame(entered.value, valueOf(field))) continue
    if (yields && !isSame(entered.initial, initialOf(field))) continue
    write(field, entered.value)
    // So that a component that keeps the value in its state hears of it.
    field.dispatchEvent(new Event("input", { bubbles: true }))
  }
}

/** Gives a field the value that its HTML says. */
export const clearField = (field: Field): void => write(field, initialOf(field))

/** Does so for a form. Unlike a field that is cleared, its fields then follow their defaults again. */
export const resetForm = (form: HTMLFormElement): void => unmasked(form).reset()
