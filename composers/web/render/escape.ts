// A parser turns a bare carriage return into a line feed. `<` is escaped in attributes too, so that
// no value can close a `<noscript>` around it.
const SPECIAL = /[&<>"\r]/

/** Escapes text for use between tags or in a quoted attribute. */
export function escapeHtml(text: string): string {
  if (!SPECIAL.test(text)) return text
  let escaped = ""
  let start = 0

  for (let index = 0; index < text.length; index++) {
    let entity: string
    switch (text.charCodeAt(index)) {
      case 38:
        entity = "&amp;"
        break
      case 60:
        entity = "&lt;"
        break
      case 62:
        entity = "&gt;"
        break
      case 34:
        entity = "&quot;"
        break
      case 13:
        entity = "&#13;"
        break
      default:
        continue
    }
    escaped += text.slice(start, index) + entity
    start = index + 1
  }
  return escaped + text.slice(start)
}

/** Writes an attribute after a space, or nothing if it has no text. */
export const writeAttribute = (name: string, text: string | undefined): string =>
  text ? ` ${name}="${escapeHtml(text)}"` : text === "" ? ` ${name}` : ""

/** Reads what `escapeHtml` wrote. */
export const unescapeHtml = (html: string): string =>
  html
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&quot;", '"')
    .replaceAll("&#13;", "\r")
    .replaceAll("&amp;", "&")

/** Escapes a style sheet, where entities mean nothing, so that no tag can be read in it. */
export const escapeStyle = (css: string): string => css.replace(/<(?=[a-z/!?])/gi, "\\3c ")

/** Writes a value as a literal that cannot end the script that it stands in. */
export const scriptLiteral = (value: unknown): string =>
  JSON.stringify(value).replaceAll("<", "\\u003c")
