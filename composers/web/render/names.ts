// Names repeat, so each is checked once. What is kept depends on the name alone.
import { attributeOf, checkName, takesAnyText } from "../el/rules.js"

/** How a tag is written. */
export interface TagRule {
  /** In lower case, as a parser reads it. */
  readonly name: string
  readonly open: string
  readonly close: string
  readonly isVoid: boolean
  /** Whether the HTML standard, or a page, gives it rules of its own. */
  readonly isSpecial: boolean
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
  return { name, open: `<${tag}`, close: `</${tag}>`, isVoid, isSpecial: SPECIAL.test(name) }
})

/** Gives ` name="` if the prop is an attribute that takes any text on any tag, or else `""`. */
export const plainOpening = remembered((name): string =>
  attributeOf("select", name) === name && takesAnyText(name) ? ` ${name}="` : "",
)
