import { checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { readNames } from "../../util/read-names.js"

/** What an emit was labelled with. */
export interface Labels {
  tags?: readonly string[]
  channel?: string
}

/** Whether a listener hears an emit. */
export type Filter = (labels: Labels) => boolean

// An empty list is a mistake either way: it would hear nothing, or filter nothing.
function readWanted(what: string, value: unknown): readonly string[] {
  const names = readNames(what, value)
  if (!names.length) throw invalid(`${what} must name at least one; leave it out to hear all`)
  return names
}

function readTagFilter(given: unknown): Filter {
  const rule = typeof given === "object" && given && !Array.isArray(given) ? given : { any: given }
  checkOptions("A listener's tags", rule, ["any", "all"])
  const { any, all } = rule as { any?: unknown; all?: unknown }
  if (any !== undefined && all !== undefined) {
    throw invalid("A listener's tags take either any or all, not both")
  }

  const wanted = readWanted("A listener's tags", all ?? any)
  const test = all === undefined ? "some" : "every"
  return ({ tags }) => !!tags && wanted[test]((tag) => tags.includes(tag))
}

/** Makes the filter for a listener's options, unless they ask for none. */
export function readFilter(
  options: { tags?: unknown; channel?: unknown } = {},
): Filter | undefined {
  const byTags = options.tags === undefined ? undefined : readTagFilter(options.tags)
  if (options.channel === undefined) return byTags

  const channels: readonly unknown[] = readWanted("A listener's channel", options.channel)
  return (labels) => channels.includes(labels.channel) && (!byTags || byTags(labels))
}
