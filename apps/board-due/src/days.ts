import * as v from "valibot"

const RULE = "A day is written like 2030-01-31"

/** A day of the calendar. Such texts sort as the days do. */
export const day = v.pipe(
  v.string(RULE),
  // `Date` would make 2 March of 30 February.
  v.check((text) => new Date(text).toJSON()?.slice(0, 10) === text, RULE),
)

/** Gives the day that is some days from today, where this machine is. */
export function dayIn(days: number): string {
  const now = new Date()
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + days))
    .toJSON()
    .slice(0, 10)
}
