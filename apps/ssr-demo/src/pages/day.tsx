import type { DotNode } from "dotwire/el"

// One language and one time zone, so that the server and the browser write the same text.
const format = new Intl.DateTimeFormat("en-GB", { dateStyle: "long", timeZone: "UTC" })

/** The day of a time. */
export const Day = ({ time }: { time: string }): DotNode => (
  <time datetime={time}>{format.format(new Date(time))}</time>
)
