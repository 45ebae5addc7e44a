// Decides which clicks and submissions are navigations that the page can make by itself.
import { readAttribute, unmasked } from "../view/internal.js"

/** Where a person wants to go. */
export interface Navigation {
  readonly url: URL
  /** They are to keep their scroll position, the focus and what they entered. */
  readonly stay?: boolean | undefined
  /** The form that was submitted, and its fields. */
  readonly form?: HTMLFormElement | undefined
  readonly fields?: FormData | undefined
  /** There if the form is posted. */
  readonly body?: FormData | URLSearchParams | undefined
}

/** How a navigation changes the history. With `"traverse"`, the browser has moved already. */
export type Move = "push" | "replace" | "traverse"

const isNative = (element: Element | null): unknown =>
  element && unmasked(element).closest("[data-native]")

function resolve(
  event: Event,
  address: string,
  target: string | null,
  answered: URL | undefined,
): URL | undefined {
  const base = (!document.querySelector("base[href]") && answered) || document.baseURI
  target ??= readAttribute(document.querySelector("base[target]"), "target")
  return !event.defaultPrevented && /^(_self)?$/i.test(target ?? "") && URL.canParse(address, base)
    ? new URL(address, base)
    : undefined
}

/**
 * Reads a click on a link, unless it is the browser's to handle. `answered` is the address of the
 * post whose answer the page is.
 */
export function readClick(event: MouseEvent, answered?: URL): Navigation | undefined {
  const link = (event.composedPath() as HTMLElement[]).find(
    (node) => (node.localName === "a" || node.localName === "area") && node.hasAttribute("href"),
  )
  if (!link || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) {
    return undefined
  }
  if (isNative(link) || link.isContentEditable || link.matches("[download],[rel~=external]")) {
    return undefined
  }
  const url = resolve(event, readAttribute(link, "href")!, readAttribute(link, "target"), answered)
  return url && { url }
}

/** Reads the submission of a form, unless it is the browser's to handle. */
export function readSubmit(event: SubmitEvent, answered?: URL): Navigation | undefined {
  const form = event.target as HTMLFormElement
  const { submitter } = event
  const setting = (name: string): string | null =>
    readAttribute(submitter, "form" + name) ?? readAttribute(form, name)
  const method = setting("method")?.toLowerCase()
  const encoding = setting("enctype")?.toLowerCase()

  if (method === "dialog" || isNative(form) || isNative(submitter)) return undefined
  // Only the browser writes these encodings.
  if (encoding === "text/plain" || !/^(utf-?8|$)/i.test(setting("accept-charset") ?? "")) {
    return undefined
  }
  const action = setting("action") || (answered ?? location).href
  const url = resolve(event, action, setting("target"), answered)
  if (!url) return undefined

  const fields = new FormData(form, submitter)
  // As a browser encodes them: a file as its name, and each line break as CRLF.
  const pairs = new URLSearchParams(
    [...fields].map((pair) =>
      pair.map((each) => ((each as File).name ?? each).replace(/\r\n?|\n/g, "\r\n")),
    ),
  )
  if (method === "post") {
    return { url, form, fields, body: encoding === "multipart/form-data" ? fields : pairs }
  }
  url.search = `?${pairs}`
  return { url, form, fields }
}
