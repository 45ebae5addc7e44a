// Names repeat, so each is checked once. What is kept depends on the name alone.
import { ADDRESS, attributeOf, attributeText, checkName } from "../el/internal.js"
import { writeAttribute } from "./escape.js"
import { flatten } from "./flatten.js"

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
  readonly attributes: Map<string, AttributeRule | null>
}

/** How an attribute is written, for the values that need no further check. */
export interface AttributeRule {
  /** From the start of the tag to the quote before the value. */
  readonly first: string
  /** From the quote that ends the value before it to the quote before its own. */
  readonly afterValue: string
  readonly isAddress: boolean
  readonly whenTrue: string
  readonly whenFalse: string
}

const VOID =
  /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/
const SPECIAL =
  /^(html|head|body|title|script|style|svg|math|foreignobject|pre|listing|textarea|select|option|template|noscript)$/

// Names may come from data, which must not grow the memory without end.
const MOST_RULES = 2000

const tags = new Map<string, TagRule>()
let count = 0

function remember<Rule>(rules: Map<string, Rule>, name: string, rule: Rule): Rule {
  if (++count > MOST_RULES) {
    tags.clear()
    rules.clear()
    count = 1
  }
  rules.set(name, rule)
  return rule
}

function makeTagRule(tag: string): TagRule {
  const name = checkName(tag).toLowerCase()
  return {
    name,
    open: flatten(`<${tag}`),
    bare: flatten(`<${tag}>`),
    close: flatten(`</${tag}>`),
    isVoid: VOID.test(name),
    isSpecial: SPECIAL.test(name),
    attributes: new Map(),
  }
}

function makeAttributeRule({ name, open }: TagRule, prop: string): AttributeRule | null {
  // Such props as `ref` and listeners are no attribute, or depend on more than their name.
  if (attributeOf(name, prop) !== prop || /^(on|(srcdoc|values)$)/i.test(prop)) return null
  return {
    first: flatten(`${open} ${prop}="`),
    afterValue: flatten(`" ${prop}="`),
    isAddress: ADDRESS.test(prop),
    whenTrue: writeAttribute(prop, attributeText(name, prop, true)),
    whenFalse: writeAttribute(prop, attributeText(name, prop, false)),
  }
}

/** Gives the rule of a tag, or refuses its name. */
export const tagRule = (tag: string): TagRule =>
  tags.get(tag) ?? remember(tags, tag, makeTagRule(tag))

/** Gives the rule of a prop on a tag, if it has a simple one, or refuses its name. */
export function attributeRule(tag: TagRule, prop: string): AttributeRule | null {
  const rule = tag.attributes.get(prop)
  return rule === undefined ? remember(tag.attributes, prop, makeAttributeRule(tag, prop)) : rule
}
