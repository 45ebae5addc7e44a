import { attributeOf, attributeText, LISTENER, valueOf, type Props } from "../el/internal.js"
import { writeAttribute } from "./dom.js"
import type { Renderer, Part } from "./part.js"

// No attribute sets these, or only as a parser makes the element.
const PROPERTY = /^(muted|indeterminate|volume|playbackRate|srcObject)$/

let isRemoving = false

/** Takes nodes out of the page, unheard: Chromium tells a field that goes of a blur and a change. */
export function removeQuietly(remove: () => void): void {
  isRemoving = true
  try {
    remove()
  } finally {
    isRemoving = false
  }
}

function setRef(ref: unknown, element: Element | null): void {
  if (typeof ref === "function") ref(element)
  else if (ref) (ref as { current: unknown }).current = element
}

function listen(part: Part, prop: string, isOn: boolean): void {
  const element = part.element!
  part.listeners ??= {}
  // It reads the latest props, so a redraw with a new function has nothing to do.
  part.listeners[prop] ??= (event) => {
    if (!isRemoving) (part.props![prop] as EventListener)(event)
  }

  const name = prop.slice(2).replace(/^DoubleC/, "DblC")
  const event = name.replace(/(?<=.)(?<!Pointer)Capture$/, "")
  const type = event.toLowerCase()
  const isBuiltIn = "on" + type in element && !(part.tag as string).includes("-")
  // `onDialTurn` hears `dialturn`, `DialTurn` and `dialTurn`.
  const types = isBuiltIn ? [type] : [type, name.toLowerCase(), event, type[0] + event.slice(1)]
  for (const each of types) {
    element[isOn ? "addEventListener" : "removeEventListener"](
      each,
      part.listeners[prop],
      event !== name,
    )
  }
}

function setCustomProperty(part: Part, name: string, value: unknown): void {
  const element = part.element as unknown as Record<string, unknown>
  element[name] = value
  if (customElements.get(part.tag as string)) return
  // The class's own field would overwrite it, and its setter would never see it.
  void customElements.whenDefined(part.tag as string).then(() => {
    Reflect.deleteProperty(element, name)
    element[name] = part.props![name]
  })
}

const isObject = (value: unknown): boolean => Object(value) === value

function setProp(renderer: Renderer, part: Part, prop: string, value: unknown, old: unknown): void {
  const element = part.element!
  const tag = part.tag as string

  if (prop === "ref") {
    renderer.afterwards.push(() => {
      const isCurrent = !part.removed && part.props!.ref === value
      if (isCurrent) setRef(value, (part.dom as Element | undefined) ?? element)
    })
    return setRef(old, null)
  }
  const isFunction = typeof value === "function"
  if (isFunction !== (typeof old === "function") && LISTENER.test(prop)) {
    listen(part, prop, isFunction)
  }

  const name = attributeOf(tag, prop)
  // The attributes of `<html>` and `<body>` are those of all their parts together.
  if (!name || !part.dom || (isFunction && LISTENER.test(prop))) return
  if (name === "contenteditable" || name === "contentEditable") part.editable = true
  if (name === "value") value = valueOf(part.props!)
  if (name === "checked") value = part.props!.checked ?? part.props!.defaultChecked

  let text: string | undefined
  let oldText: string | undefined
  try {
    text = attributeText(tag, name, value)
    if (name === "class" || name === "style") oldText = attributeText(tag, name, old)
  } catch (error) {
    renderer.fail(error, part)
    value = undefined
  }
  // An object is new on each draw. What a person or a script changed stays while its text does.
  if (text && text === oldText) return

  // A modal dialog that merely loses its attribute goes on blocking the page.
  if (tag === "dialog" && name === "open" && old && text === undefined) {
    ;(element as HTMLDialogElement).close()
  }
  const isChanged = writeAttribute(element, name, text, oldText)
  const members = element as unknown as Record<string, unknown>

  if (tag.includes("-")) {
    const isState = old !== undefined && /^(value|checked)$/.test(prop) && prop in element
    const isOwn = name !== "class" && !(name in HTMLElement.prototype)
    if (isOwn && (isState || isObject(value) || isObject(old))) setCustomProperty(part, name, value)
  } else if (PROPERTY.test(name) && name in element && (isChanged || name !== "muted")) {
    const kind = typeof members[name]
    members[name] =
      kind === "boolean" ? text !== undefined : (value ?? (kind === "number" ? 1 : null))
  } else if (tag === "source" && name === "src" && old && isChanged) {
    renderer.afterwards.push(() => (part.host.dom as Partial<HTMLMediaElement>).load?.())
  }
}

function trySetProp(renderer: Renderer, part: Part, prop: string, value: unknown, old: unknown) {
  if (value === old) return
  // Listeners are written inline, and so are new on every redraw.
  if (typeof value === "function" && typeof old === "function" && part.listeners?.[prop]) return
  try {
    setProp(renderer, part, prop, value, old)
  } catch (error) {
    renderer.fail(error, part)
  }
}

/** Brings the attributes, properties, listeners and ref of an element from `old` to `props`. */
export function patchProps(renderer: Renderer, part: Part, props: Props, old: Props = {}): void {
  for (const name in old) {
    if (name !== "children" && !(name in props)) {
      trySetProp(renderer, part, name, undefined, old[name])
    }
  }
  // A value means what the type says.
  if (part.tag === "input") trySetProp(renderer, part, "type", props.type, old.type)
  for (const name in props) {
    if (name !== "children" && props[name] !== old[name]) {
      trySetProp(renderer, part, name, props[name], old[name])
    }
  }
}
