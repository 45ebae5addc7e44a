// These run in the page, and so use nothing from outside themselves.

/** One thing that a person does. `index` counts among the page's links, buttons or fields. */
export interface Step {
  kind: "link" | "submit" | "double" | "type" | "scroll" | "history" | "reload"
  index: number
}

/** Does a step. `isDone` stays false until its navigation has ended, or the document has gone. */
export function act({ kind, index }: Step, stamp: number) {
  const self = window as any
  const all = (selector: string): any[] => [...document.querySelectorAll(selector)]
  const mark = (self.step = { stamp, isDone: false, isLeaving: false })
  const end = () => void (mark.isDone = true)
  self.navigation.onnavigate = ({ destination }) => {
    if (!destination.sameDocument && !destination.url.endsWith("/ping")) mark.isLeaving = true
  }

  if (kind === "scroll") {
    scrollTo(0, index)
    return end()
  }
  if (kind === "reload") return location.reload()
  if (kind === "history") {
    addEventListener("popstate", end, { once: true })
    return history.go(index)
  }
  if (kind === "type") {
    const field = all("input:not([type=hidden]),textarea,select")[index]
    if (field.type === "checkbox") field.checked = !field.checked
    else if (field.localName === "select") field.selectedIndex = 1 - field.selectedIndex
    else if (field.type === "file") {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(stamp % 2 ? 9000 : 10)], "a.png"))
      field.files = transfer.files
    } else field.value = `typed${stamp}`
    field.dispatchEvent(new Event("input", { bubbles: true }))
    return end()
  }

  const target = all(kind === "link" ? "a[href]" : "button")[index]
  const isFragment = target.hash && target.href.split("#")[0] === location.href.split("#")[0]
  let isRouted = false
  const note = (event: Event) => void (isRouted ||= event.defaultPrevented)
  for (const type of ["click", "submit"]) addEventListener(type, note, { once: true })
  target.click()
  if (kind === "double") target.click()
  if (isFragment || isRouted || target.hasAttribute("data-stays")) end()
}

/** Gives what a person could tell of the page, once a step has ended. Until then, nothing. */
export async function observe(isHydrated: boolean, stamp: number) {
  const self = window as any
  const all = (selector: string): any[] => [...document.querySelectorAll(selector)]
  const isWaiting = () =>
    document.readyState !== "complete" ||
    (self.step?.stamp === stamp && (!self.step.isDone || self.step.isLeaving)) ||
    (isHydrated && all("script[src]").length > 0 && (!self.router || self.dot.state.events.size))
  if (isWaiting()) return undefined

  // A browser may keep a whole page for the way back, or not. With these, it never does.
  if (!self.isHeld) {
    self.isHeld = true
    addEventListener("unload", () => {})
    void navigator.locks.request("held", { mode: "shared" }, () => new Promise(() => {}))
  }
  // Firefox completes a scroll with its next paint.
  await new Promise((resolve) => {
    requestAnimationFrame(() => requestAnimationFrame(resolve))
    setTimeout(resolve, 300)
  })
  if (isWaiting()) return undefined

  const describe = (element: Element) =>
    [...element.attributes]
      .filter(({ name }) => !/^(nonce|tabindex|data-dotwire)/.test(name))
      .map(({ name, value }) => `${name}=${value}`)
      .sort()
      .join(" ")
  const heading = document.querySelector("h1")
  const fields = all("input:not([type=hidden]),textarea,select")

  return {
    same: {
      entry: [self.navigation.currentEntry.index, self.navigation.entries().length],
      title: document.title,
      head: all("head > :is(meta,link,style)")
        .map((element) => `${element.localName} ${describe(element)}${element.textContent}`)
        .sort(),
      attributes: [document.documentElement, document.body].map(describe),
      text: document.body.innerText,
      color: heading && getComputedStyle(heading).color,
      target: document.querySelector(":target")?.textContent,
    },
    isSameDocument: self.step?.stamp === stamp,
    address: location.href.slice(location.origin.length),
    scroll: Math.round(scrollY),
    fields: fields.map((field) => ({
      name: field.name as string,
      value: (field.type === "checkbox" ? field.checked : field.value) as string | boolean,
    })),
    links: all("a[href]").map((link) => link.getAttribute("href") as string),
    buttons: all("button").map((button) => button.textContent as string),
  }
}

/** Ends a deliberate difference, so that the walk can go on from equal pages. */
export function align(scroll: number, fields: { value: unknown }[]) {
  const all = document.querySelectorAll<any>("input:not([type=hidden]),textarea,select")
  fields.forEach(({ value }, index) => {
    const property = all[index].type === "checkbox" ? "checked" : "value"
    if (all[index].type === "file") all[index].value = ""
    else if (all[index][property] !== value) all[index][property] = value
  })
  scrollTo(0, scroll)
}
