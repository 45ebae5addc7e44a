// Decides which clicks and submissions are navigations that the page can make by itself.

/** Where a person wants to go. */
export interface Navigation {
  readonly url: URL
  /** They are to keep their scroll position and focus. */
  readonly stay?: boolean | undefined
  /** The form that was submitted. */
  readonly form?: HTMLFormElement
  /** Its fields, if it is posted. */
  readonly fields?: FormData
  readonly body?: FormData | URLSearchParams
}

const staysHere = (event: Event, element: Element, target: string | null | undefined): boolean =>
  !event.defaultPrevented &&
  !element.closest("[data-native]") &&
  /^(_self)?$/.test(target ?? document.querySelector<HTMLBaseElement>("base")?.target ?? "")

/** Reads a click on a link, unless it is the browser's to handle. */
export function readClick(event: MouseEvent): Navigation | undefined {
  const link = event.composedPath().find((node) => (node as Element).matches?.("a[href]")) as
    Element | undefined
  if (!link || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) {
    return undefined
  }
  const href = link.getAttribute("href")!
  return staysHere(event, link, link.getAttribute("target")) &&
    !link.matches("[download],[rel~=external]") &&
    URL.canParse(href, document.baseURI)
    ? { url: new URL(href, document.baseURI) }
    : undefined
}

/** Reads the submission of a form, unless it is the browser's to handle. */
export function readSubmit(event: SubmitEvent): Navigation | undefined {
  const form = event.target as HTMLFormElement
  const { submitter } = event
  // Not by property: a field named "action" or "method" hides the form's own.
  const setting = (name: string): string | null =>
    submitter?.getAttribute("form" + name) ?? form.getAttribute(name)
  const method = setting("method")?.toLowerCase()

  if (method === "dialog" || form.closest("[data-native]")) return undefined
  if (!staysHere(event, submitter ?? form, setting("target"))) return undefined

  const url = new URL(setting("action") || location.href, document.baseURI)
  const fields = new FormData(form, submitter)
  // As a browser encodes them: a file as its name, and each line break as CRLF.
  const pairs = new URLSearchParams(
    [...fields].map(([name, value]) => [
      name,
      ((value as File).name ?? value).replace(/\r?\n/g, "\r\n"),
    ]),
  )
  if (method === "post") {
    return {
      url,
      form,
      fields,
      body: /^multipart/i.test(setting("enctype") ?? "") ? fields : pairs,
    }
  }
  url.search = String(pairs)
  return { url, form }
}
