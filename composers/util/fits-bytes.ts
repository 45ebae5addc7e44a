// Jest's jsdom has a `Blob`, but no `TextEncoder`.
const byteLength = (text: string): number =>
  typeof TextEncoder === "undefined" ? new Blob([text]).size : new TextEncoder().encode(text).length

/** Whether a text takes at most `maxBytes` in UTF-8. Most are too short or long to need counting. */
export const fitsBytes = (text: string, maxBytes: number): boolean =>
  text.length * 3 <= maxBytes || (text.length <= maxBytes && byteLength(text) <= maxBytes)
