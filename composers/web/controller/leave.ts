import { invalid } from "../../util/errors.js"
import type { Move, Navigation } from "./intercept.js"

/** Gives an address without its fragment. */
export const pageOf = (url: URL | Location): string => url.href.split("#")[0]!

/** Has the browser make a navigation, with a full load. */
export function leave({ url, body }: Navigation, move: Move): void {
  if (!/^https?:$/.test(url.protocol)) throw invalid(`Refused to go to a ${url.protocol} URL`)

  // A 307 or 308 has sent a post on, to an address that no route here serves.
  if (body) {
    // Not the person's form, which may have changed or gone since they sent it.
    const form = document.body.appendChild(document.createElement("form"))
    form.action = url.href
    form.method = "post"
    form.target = "_self"
    if (body instanceof FormData) form.enctype = "multipart/form-data"
    form.onformdata = ({ formData }) => body.forEach((value, name) => formData.append(name, value))
    form.submit()
    return
  }
  // To a fragment of the address that it has, a browser only scrolls.
  const isFragment = url.href.includes("#") && pageOf(url) === pageOf(location)
  const isHere = move === "traverse" && url.href === location.href
  if (!isHere) location[move === "push" ? "assign" : "replace"](url)
  if (isHere || isFragment) location.reload()
}
