// Names repeat, so each is checked once. What is kept depends on the name alone.
import { ADDRESS, attributeOf, attributeText, checkName } from "../el/rules.js"
import { writeAttribute } from "./escape.js"

/** How a tag is written. */
export interface TagRule {
  /** In lower case, as a parser reads it. */
  readonly name: string
  readonly open: string
  /** The whole start tag, without attributes. */
  readonly bare: string
  readonly close: string
  readonly isVoid: boolean
  /** Whether the HTML standard, or a page, gives it rules of its own. */
  readonly isSpecial: boolean
}

/** How an attribute is written, for the values that need no further check. */
export interface AttributeRule {
  readonly open: string
  readonly isAddress: boolean
  readonly whenTrue: string
  readonly whenFalse: string
}

const VOID =
  /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/
const SPECIAL =
  /^(html|head|body|title|script|style|svg|math|foreignobject|pre|listing|textarea|select|option)$/

// Names may come from data, which must not grow the memory without end.
const MOST_NAMES = 1000

function remembered<Rule>(make: (name: string) => Rule): (name: string) => Rule {
  const rules = new Map<string, Rule>()
  return (name) => {
    let rule = rules.get(name)
    if (rule === undefined) {
      if (rules.size === MOST_NAMES) rules.clear()
      rules.set(name, (rule = make(name)))
    }
    return rule
  }
}

/** Gives the rule of a tag, or refuses its name. */
export const tagRule = remembered((tag): TagRule => {
  const name = checkName(tag).toLowerCase()
  const isVoid = VOID.test(name)
  return {
    name,
    open: `<${tag}`,
    bare: `<${tag}>`,
    close: `</${tag}>`,
    isVoid,
    isSpecial: SPECIAL.test(name),
  }
})

/** Gives the rule of a prop, or refuses its name. */
export const attributeRule = remembered((prop): AttributeRule | null => {
  // Such props as `ref`, `value` and listeners depend on more than their name.
  if (attributeOf("select", prop) !== prop || /^(on|(srcdoc|values)$)/i.test(prop)) return null
  return {
    open: ` ${prop}="`,
    isAddress: ADDRESS.test(prop),
    whenTrue: writeAttribute(prop, attributeText("", prop, true)),
    whenFalse: writeAttribute(prop, attributeText("", prop, false)),
  }
})
