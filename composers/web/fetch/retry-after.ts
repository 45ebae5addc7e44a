// The two obsolete forms of a date in HTTP. `Date.parse` reads the first in the wrong century, and
// the second in local time.
const RFC_850 = /^[a-z]+, (\d\d)-([a-z]{3})-(\d\d) ([\d:]{8}) GMT$/i
const ASCTIME = /^[a-z]{3} ([a-z]{3}) +(\d\d?) ([\d:]{8}) (\d{4})$/i
// Without a zone, `Date.parse` makes a date of nearly anything.
const ZONED = /\d:\d\d(\.\d+)? ?(GMT|UTC?|Z|(GMT)?[+-]\d\d:?\d\d)$/i

// A two-digit year is the one that lies at most 50 years ahead.
function fullYear(digits: string): number {
  const latest = new Date().getUTCFullYear() + 50
  return latest - ((latest - Number(digits)) % 100)
}

function readDate(header: string | null): number {
  const text = (header ?? "")
    .replace(ASCTIME, "$2 $1 $4 $3 GMT")
    .replace(
      RFC_850,
      (_all, day, month, year: string, time) => `${day} ${month} ${fullYear(year)} ${time} GMT`,
    )
  return ZONED.test(text) ? Date.parse(text) : NaN
}

/** Gives the milliseconds that `Retry-After` asks for, as seconds or as a date. Without it, 0. */
export function askedDelay(headers: Headers): number {
  const text = headers.get("retry-after")
  if (/^\d+$/.test(text ?? "")) return Number(text) * 1000
  // The date is by the server's clock, which may differ from ours.
  const now = readDate(headers.get("date")) || Date.now()
  return Math.max(readDate(text) - now, 0) || 0
}
