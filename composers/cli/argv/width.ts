/** Gives the columns that a text takes on a terminal. */
export type Measure = (text: string) => number

/** Gives a measure that is right for these texts. Unicode's tables load only if one needs them. */
export async function measureFor(texts: readonly string[]): Promise<Measure> {
  if (!texts.some((text) => /[^\n -~]/.test(text))) return (text) => text.length
  const { default: stringWidth } = await import("string-width")
  return (text) => stringWidth(text)
}
