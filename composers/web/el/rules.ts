// What the server and the browser must agree on: which names and values pass, and their text.
import { invalid } from "../../util/errors.js"
import { isNode, RAW, type Props } from "./node.js"

const NAME = /^[a-z][\w:.-]*$/i
const STYLE_NAME = /^[\w-]+$/
// These take the words "true" and "false". For all others, presence is what counts.
const WORDED = /^(aria-|data-|(contenteditable|draggable|spellcheck)$)/i
const RUNS_DATA = /^(i?frame|object|embed|script)$/i

/** The attributes that hold a URL. The last four set another attribute, in an SVG animation. */
export const ADDRESS = /^(.*href|src|(form)?action|data|from|to|by|values)$/i

/** The attributes that hold a listener. */
export const LISTENER = /^on/i

/** Refuses what is not the name of a tag or an attribute. */
export function checkName(name: string, pattern = NAME): string {
  if (typeof name !== "string" || !pattern.test(name)) {
    throw invalid(`Invalid tag, attribute or style name "${String(name)}"`)
  }
  return name
}

/** Makes the error for a child that cannot be drawn. */
export const invalidChild = (child: unknown): Error =>
  invalid(`Cannot draw ${Object.prototype.toString.call(child)}: give a node or text`)

/** Makes the error for text that would run. */
export const needsRaw = (place: string): Error => invalid(`${place} takes only raw()`)

/** Gives the attribute that a prop sets on an element, if it sets one. */
export function attributeOf(tag: string, prop: string): string | undefined {
  if (prop === "children" || prop === "ref" || prop === "key") return undefined
  if (prop === "value" || prop === "defaultValue") {
    return tag === "select" || tag === "textarea" ? undefined : "value"
  }
  if (prop === "className" || prop === "htmlFor") throw invalid(`Write class or for, not ${prop}`)
  return prop === "defaultChecked" ? "checked" : checkName(prop)
}

/** Gives what a text area or a select is to show. */
export const valueOf = (props: Props): unknown => props.value ?? props.defaultValue

/** Whether a select with this value, or list of values, chooses an option. */
export const chooses = (value: unknown, option: string): boolean =>
  [value].flat().map(String).includes(option)

// An escaped semicolon means the same in a string or a URL, but starts no new declaration.
const styleText = (style: object): string =>
  Object.entries(style)
    .filter(([, value]) => value || value === 0)
    .map(
      ([name, value]) =>
        checkName(name, STYLE_NAME).replace(/^--.*|([A-Z])/g, (all, capital) =>
          capital ? "-" + all.toLowerCase() : all,
        ) + `:${String(value).replaceAll(";", "\\3b ")}`,
    )
    .join(";")

/** Gives the text of an attribute, or `undefined` to leave it out. Refuses what would run. */
export function attributeText(tag: string, name: string, value: unknown): string | undefined {
  if (typeof value === "boolean" && WORDED.test(name)) return String(value)
  if (value == null || value === false) return undefined
  if (LISTENER.test(name) !== (typeof value === "function")) {
    throw invalid(`Invalid ${name}: a listener, and nothing else, takes a function`)
  }
  if (typeof value === "function") return undefined
  if (value === true) return ""
  if (/^srcdoc$/i.test(name)) {
    if (isNode(value) && value.tag === RAW) return value.props.html as string
    throw needsRaw(name)
  }
  if (name === "style" && typeof value === "object") return styleText(value) || undefined

  const text = Array.isArray(value)
    ? name === "id"
      ? value.flat().join(".")
      : value.filter((word) => word || word === 0).join(" ")
    : String(value)

  if (ADDRESS.test(name)) {
    // Browsers skip spaces and control characters when they read the scheme.
    for (const url of text.replace(/[\0- ]/g, "").split(/^values$/i.test(name) ? ";" : " ")) {
      if (/^(java|vb)script:/i.test(url) || (/^data:/i.test(url) && RUNS_DATA.test(tag))) {
        throw invalid(`Refused a script URL in ${name} of <${tag}>`)
      }
    }
  }
  return text
}
