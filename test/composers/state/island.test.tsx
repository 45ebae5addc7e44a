// @vitest-environment happy-dom
import { useStore } from "dotwire/react"
import { island } from "dotwire/react/island"
import { renderToString } from "dotwire/render"
import { ErrorBoundary } from "dotwire/view"
import { createElement, memo, useId } from "react"
import { expect, test, vi } from "vitest"
import { island as inBrowser } from "../../../composers/state/react/island/browser.js"
import { createMount } from "../web/mounting.js"

const Total = island(
  memo(({ label }: { label: string }) =>
    createElement("output", { id: useId() }, `${label.trim()} ${useStore("count")}`),
  ),
)

test("what is written while it hydrates is shown afterwards, in the server's nodes", async () => {
  const { dot, box, errors } = createMount({ label: "Items", count: 1 })
  const warn = vi.spyOn(console, "error")
  dot.view("cart", () => <Total label={dot.get("label")} />)
  box.innerHTML = renderToString(dot.cart())
  const served = box.querySelector("output")
  expect(served.textContent).toBe("Items 1")

  const unmount = dot.mount(box, "cart")
  dot.set("label", "Pears")
  dot.set("count", 2)
  await vi.waitFor(() => expect(served.textContent).toBe("Pears 2"), 20_000)
  expect([served.isConnected, errors, warn.mock.calls]).toEqual([true, [], []])
  unmount()
})

test("it is drawn with its page, and its failure goes to a boundary", async () => {
  const { dot, box, errors, set, show } = createMount({ label: "Items", count: 1 })
  show(() => (
    <ErrorBoundary fallback={() => "Sorry"}>
      <Total label={dot.get("label")} />
    </ErrorBoundary>
  ))
  expect(box.textContent).toBe("Items 1")
  await set("label", null)
  expect([box.innerHTML, errors.length]).toEqual(["Sorry", 1])
})

test("refuses what is no component, dotwire's nodes, and HTML in a bundle for browsers", () => {
  const Box: any = inBrowser(() => null)
  expect(() => island(undefined)).toThrow(/takes a React component/)
  expect(() => renderToString(<Box children={[<b />]} />)).toThrow(/children cannot be a node/)
  expect(() => renderToString(<Box />)).toThrow(/condition "browser"/)
})
