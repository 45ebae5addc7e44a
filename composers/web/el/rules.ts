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

/** The props that take a function as a listener. */
export const LISTENER = /^on/i

// A browser may run the text of any of these, but for plain words and names with a hyphen.
const HANDLER = /^on(?!$|c?e$|ly|line|board|going|.*-)/i

// React's names for the attributes that have a hyphen, such as `strokeWidth`, up to that hyphen.
const HYPHENATED =
  /^(accept|alignment|baseline|clip(?!PathU)|color(?!S)|dominant|enable|fill|flood|font|http|image(?!S)|letter|lighting|marker(?![HUW])|mask(?=T)|paint|pointer|shape|stop|stroke|text(?!L)|transform|unicode|vector|word|writing(?=M))[A-Z]/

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
  if (prop === "dangerouslySetInnerHTML") throw invalid(`Write a raw() child, not ${prop}`)
  if (prop === "defaultChecked") return "checked"
  checkName(prop)
  if (tag.includes("-") || !/[A-Z]/.test(prop)) return prop
  if (HYPHENATED.test(prop)) return prop.replace(/[A-Z]/g, "-$&").toLowerCase()
  if (/^x(link|ml)/.test(prop)) return prop.replace(/[A-Z]/, ":$&").toLowerCase()
  // SVG has these too, and there case counts.
  return /^(tabI|autoF|crossO|hrefL|referrerP)/.test(prop) ? prop.toLowerCase() : prop
}

/** Gives the attributes that props set. One that they leave out is `undefined`. */
export function attributesOf(tag: string, props: Props): Record<string, string | undefined> {
  const attributes: Record<string, string | undefined> = {}
  for (const prop in props) {
    const name = attributeOf(tag, prop)
    if (name) attributes[name] = attributeText(tag, name, props[prop])
  }
  return attributes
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
        checkName(name, STYLE_NAME)
          .replace(/^cssFloat/, "float")
          .replace(/^--.*|([A-Z]|^webkit)/g, (all, start) =>
            start ? "-" + all.toLowerCase() : all,
          ) + `:${String(value).replaceAll(";", "\\3b ")}`,
    )
    .join(";")

// Such a value can only be a property. A URL, a date and a list of words have a text as well.
const hasNoText = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.some(hasNoText)
    : Object(value) === value && ((value as object).toString ?? {}.toString) === {}.toString

/** Gives the text of an attribute, or `undefined` to leave it out. Refuses what would run. */
export function attributeText(tag: string, name: string, value: unknown): string | undefined {
  if (typeof value === "boolean" && WORDED.test(name)) return String(value)
  if (value == null || value === false) return undefined
  const isCustom = tag.includes("-")
  if (typeof value === "function" ? !isCustom && !LISTENER.test(name) : HANDLER.test(name)) {
    throw invalid(`Invalid ${name}: a listener, and nothing else, takes a function`)
  }
  if (typeof value === "function") return undefined
  if (value === true) return ""
  if (/^srcdoc$/i.test(name)) {
    if (isNode(value) && value.tag === RAW) return value.props.html as string
    throw needsRaw(name)
  }
  if (name === "style" && typeof value === "object") return styleText(value) || undefined
  if (name === "srcObject" || (isCustom && hasNoText(value))) return undefined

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
