import { attributeOf, attributeText, chooses, LISTENER, type Props } from "../el/internal.js"
import type { Renderer, Part } from "./part.js"

function handleEvent(this: Record<string, unknown>, event: Event): void {
  ;(this["on" + event.type] as EventListener | undefined)?.(event)
}

function setRef(ref: unknown, element: Element | null): void {
  if (typeof ref === "function") ref(element)
  else if (ref) (ref as { current: unknown }).current = element
}

function setProp(renderer: Renderer, part: Part, prop: string, value: unknown, old: unknown): void {
  const element = part.element!
  let name: string | undefined
  let text: string | undefined

  // Listeners are written inline, and so are new on every redraw.
  if (
    typeof value === "function" &&
    typeof old === "function" &&
    part.listeners &&
    LISTENER.test(prop)
  ) {
    part.listeners[prop.toLowerCase()] = value
    return
  }

  try {
    name = attributeOf(part.tag as string, prop)
    text = name && attributeText(part.tag as string, name, value)
    if (prop === "ref") setRef(old, null)
  } catch (error) {
    renderer.fail(error)
  }

  if (prop === "ref") {
    if (value) renderer.afterwards.push(() => setRef(value, element))
  } else if (LISTENER.test(prop)) {
    const type = prop.toLowerCase()
    part.listeners ??= { handleEvent }
    part.listeners[type] = typeof value === "function" ? value : undefined
    if (typeof old !== "function") element.addEventListener(type.slice(2), part.listeners)
  } else if (name === "style" && text) {
    // A Content-Security-Policy may forbid the attribute, but never this.
    element.style.cssText = text
  } else if (name && element.getAttribute(name) !== text) {
    // Only what differs: setting `src` again would load a frame anew.
    if (text === undefined) element.removeAttribute(name)
    else element.setAttribute(name, text)
  }
}

/** Brings the attributes, listeners and ref of an element from `old` to `props`. */
export function patchProps(renderer: Renderer, part: Part, props: Props, old: Props = {}): void {
  for (const name in old) {
    if (name !== "children" && !(name in props) && old[name] !== undefined) {
      setProp(renderer, part, name, undefined, old[name])
    }
  }
  for (const name in props) {
    if (name !== "children" && props[name] !== old[name]) {
      setProp(renderer, part, name, props[name], old[name])
    }
  }
}

/**
 * Once a person has used a control, it ignores its attributes. A prop that changed overrules them;
 * one that did not leaves what they entered.
 */
export function patchControl({ element, tag }: Part, props: Props, old: Props): void {
  const control = element as HTMLInputElement & HTMLOptionElement
  const { value } = props

  if (tag === "input" && !props.checked !== !old.checked) control.checked = control.defaultChecked
  if (tag === "option" && !props.selected !== !old.selected) control.selected = !!props.selected
  if (value === old.value || String(value) === String(old.value)) return

  if (tag === "select") {
    for (const option of control.querySelectorAll("option")) {
      option.selected = chooses(value, option.value)
      option.toggleAttribute("selected", option.selected)
    }
  } else if (
    (tag === "textarea" || (tag === "input" && !/checkbox|radio/.test(control.type))) &&
    control.value !== control.defaultValue
  ) {
    control.value = control.defaultValue
  }
}
