// Form controls, whose state a person changes too. Once used, they ignore their attributes.
import { chooses, valueOf, type Props } from "../el/internal.js"
import { page, unmasked, writeAttribute } from "./dom.js"
import type { Part, Renderer } from "./part.js"

const CHECKABLE = /checkbox|radio/
const HOLDS_NO_TEXT = /checkbox|radio|hidden|file|range|color|submit|reset|button|image/

// What makes a field this one and no other. A password may be shown, and a named field may take
// its text in another way. In a row that moves, names often follow the position.
function identityOf({ name, id, type = "text", value }: Props, isShifted?: boolean): string {
  const kind = String(type)
  const isText = (name ?? id) ? !HOLDS_NO_TEXT.test(kind) : /^(text|password)$/.test(kind)
  return String([isText || kind, isShifted || [name, id, CHECKABLE.test(kind) && value]])
}

/** Whether props describe another field than a part's, which must not get what was entered. */
export function isOtherField({ isShifted }: Renderer, part: Part, props: Props): boolean {
  const field = part.element as HTMLInputElement
  // One that is being typed in, and is to show just that, may well make up an id on each draw.
  const isBound =
    field === page().activeElement && props.value === field.value && !CHECKABLE.test(field.type)
  const ignoresNames = isShifted || isBound || typeof part.key === "string"
  return identityOf(props, ignoresNames) !== identityOf(part.props!, ignoresNames)
}

const optionsOf = ({ element }: Part): HTMLOptionElement[] => [
  ...element!.querySelectorAll("option"),
]

/** Gives the options that a parser would select. */
export function defaultsOf(select: Element, options: HTMLOptionElement[]): HTMLOptionElement[] {
  const { multiple, size } = select as HTMLSelectElement
  const marked = options.filter((option) => option.hasAttribute("selected"))
  if (multiple) return marked
  if (marked.length || size > 1) return marked.slice(-1)
  return options.filter((option) => !option.closest("[disabled]:is(option,optgroup)")).slice(0, 1)
}

/** Gives the select that a part is, or is an option or a group of. */
export const selectOf = (part: Part): Part | undefined =>
  part.tag === "select"
    ? part
    : part.tag === "option" || part.tag === "optgroup"
      ? part.host && selectOf(part.host)
      : undefined

/** Notes what a person chose in a select, before its options are patched. */
export function noteChoice(renderer: Renderer, select: Part): void {
  if (renderer.hosts.has(select)) return
  const options = optionsOf(select)
  const defaults = defaultsOf(select.element!, options)
  const chosen = options.filter(({ selected }) => selected)
  const isUsed = options.some((option) => option.selected !== defaults.includes(option))
  select.choice = isUsed ? chosen.map((option) => [option, option.value]) : undefined
  renderer.hosts.add(select)
}

/** Makes a select show what a person chose, if that is still there, and otherwise its value. */
export function choose(select: Part): void {
  const options = optionsOf(select)
  const value = valueOf(select.props!)
  const { multiple } = select.element as HTMLSelectElement
  const { choice } = select

  for (const option of value == null ? [] : options) {
    option.toggleAttribute("selected", chooses(value, option.value))
  }
  // An option may have been given another value, or made anew.
  const kept = (choice ?? []).flatMap(([chosen, text]) => {
    const alike = options.filter((option) => option.value === text)
    return alike.includes(chosen) ? chosen : alike.slice(0, 1)
  })
  const wanted = choice && (multiple || kept.length) ? kept : defaultsOf(select.element!, options)
  // Only what differs, which leaves an open list alone.
  for (const option of options) {
    if (option.selected !== wanted.includes(option)) option.selected = !option.selected
  }
}

/** Gives a copy of a field as it was at first. Only a browser knows that of a slider or a colour. */
export function untouchedOf(field: HTMLInputElement): HTMLInputElement {
  const form = page().createElement("form")
  const copy = form.appendChild(field.cloneNode(true) as HTMLInputElement)
  unmasked(form).reset()
  return copy
}

/** Tells a field's listeners what a person entered before it was adopted. */
export function replayInput(renderer: Renderer, part: Part): void {
  const field = part.element as HTMLInputElement
  const isUsed =
    part.tag === "select"
      ? part.choice
      : CHECKABLE.test(field.type)
        ? field.checked !== field.defaultChecked && (field.checked || field.type !== "radio")
        : field.value !== field.defaultValue && field.value !== untouchedOf(field).value

  if (!isUsed) return
  renderer.afterwards.push(() => {
    // Text that is still being typed gets its `change` from the browser.
    const isTyping =
      field === page().activeElement && part.tag !== "select" && !HOLDS_NO_TEXT.test(field.type)
    for (const type of isTyping ? ["input"] : ["input", "change"]) {
      field.dispatchEvent(new Event(type, { bubbles: true }))
    }
  })
}

// "2.0" on the way from 2.05 to 2.07 is the number 2, and "-" is no number yet.
function showsNumber(field: HTMLInputElement, value: unknown): boolean {
  const isTyped = field.type === "number" && field === page().activeElement
  if (typeof value !== "number" && !isTyped) return false
  return field.value ? value !== "" && +field.value === Number(value) : Number.isNaN(value)
}

/** Lets a prop that changed overrule a person. One that did not leaves what they entered. */
export function patchControl(part: Part, props: Props, old: Props | undefined): void {
  const { tag } = part
  const field = part.element as HTMLInputElement
  const { value } = props

  if (
    field.type === "range" &&
    ["min", "max", "step"].some((name) => props[name] !== old?.[name])
  ) {
    // A slider keeps the position that it took between its earlier bounds, until its value changes.
    const text = field.getAttribute("value")
    field.setAttribute("value", text ? "" : "0")
    writeAttribute(field, "value", text ?? undefined)
  }
  if (!old) return

  if (tag === "input" && !props.checked !== !old.checked) field.checked = field.defaultChecked
  const isChanged = value !== old.value && String(value) !== String(old.value)
  const select = selectOf(part)

  if (select) {
    if (tag === "select" ? isChanged : !props.selected !== !old.selected) select.choice = undefined
  } else if (isChanged && /^(input|textarea)$/.test(tag as string) && !CHECKABLE.test(field.type)) {
    const text = tag === "input" ? field.defaultValue : String(valueOf(props) ?? "")
    if (field.value === text || showsNumber(field, value)) return
    // A write makes it ignore its attribute, so there is none where the browser tidied the text.
    if (tag !== "input" || field.value !== untouchedOf(field).value) field.value = text
  }
}
