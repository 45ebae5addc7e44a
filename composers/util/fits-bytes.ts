/** Whether a text takes at most `maxBytes` in UTF-8. Most are too short or long to need counting. */
export const fitsBytes = (text: string, maxBytes: number): boolean =>
  text.length * 3 <= maxBytes ||
  (text.length <= maxBytes && new TextEncoder().encode(text).length <= maxBytes)
