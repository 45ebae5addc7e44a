const START = /^/

/**
 * Gives the same text in one piece. An engine keeps joined strings as a tree of their parts until
 * something, such as a regular expression, reads them.
 */
export function flatten(text: string): string {
  START.test(text)
  return text
}
