import createDot from "dotwire"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import { view } from "dotwire/view"
import { onTestFinished } from "vitest"

/** Makes an instance whose failures are kept, and an empty element of the page to draw in. */
export function createMount(state = {}) {
  const errors = []
  const dot: any = createDot()
    .add(view)
    .add(store(state))
    .add(plugin)
    .add(settle({ onError: (error) => errors.push(error) }))
  document.body.innerHTML = "<div></div>"
  const box = document.body.firstElementChild as HTMLElement
  const set = (...values) => dot.settle(() => dot.set(...values))
  const click = (selector: string) => dot.settle(() => box.querySelector<any>(selector).click())

  function show(draw) {
    dot.view("page", draw)
    const unmount = dot.mount(box, "page")
    onTestFinished(unmount)
    return unmount
  }
  return { dot, box, errors, set, click, show }
}
