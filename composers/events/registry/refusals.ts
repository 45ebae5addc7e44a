import type { Dot } from "../../../kernel/index.js"
import { definitionOf } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import { nearest } from "../../util/nearest.js"
import { printable } from "../../util/printable.js"
import type { RegisteredEvent } from "./types.js"

const hint = (word: string, known: Iterable<string>): string => {
  const suggestion = nearest(word, known)
  return suggestion === undefined ? "" : ` Did you mean "${suggestion}"?`
}

/** Refuses an event that is not registered, unless it is named for one of the composers. */
export function checkUnregistered(dot: Dot, event: string, registered: Iterable<string>): void {
  for (const composer of dot.core.composers.keys()) {
    if ((composer as () => void).name === event && definitionOf(composer) !== composer) return
  }
  const advice = hint(event, registered) || " Declare it with dot.register."
  throw dotError("DOT_UNKNOWN_EVENT", printable(`"${event}" is not a registered event.${advice}`))
}

/** Refuses the channels, of an emit or a listener, that an event does not have. */
export function checkChannels({ event, channels }: RegisteredEvent, named: unknown): void {
  if (!channels) return
  for (const channel of [named].flat()) {
    if (typeof channel === "string" && !channels.includes(channel)) {
      const message =
        `"${event}" has no channel "${channel}"; it has ${channels.join(", ") || "none"}.` +
        hint(channel, channels)
      throw dotError("DOT_UNKNOWN_CHANNEL", printable(message))
    }
  }
}
