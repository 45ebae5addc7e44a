// @vitest-environment happy-dom
import createDot from "dotwire"
import { persist } from "dotwire/persist"
import { cookie } from "dotwire/persist/cookie"
import { storage } from "dotwire/persist/storage"
import { store } from "dotwire/store"
import { expect, test, vi } from "vitest"

async function open(adapter) {
  const dot = createDot()
    .add(store({ theme: "light" }))
    .add(persist)
  return { dot, ...(await dot.persist("theme", adapter)) }
}

test.each([
  ["a cookie", () => cookie("theme")],
  ["local storage", () => storage("theme")],
  ["session storage", () => storage("theme", { area: sessionStorage })],
])("%s keeps a value for the next page", async (_name, adapter) => {
  const { dot } = await open(adapter())
  await dot.set("theme", (theme) => `${theme}; dark`)
  expect((await open(adapter())).dot.get("theme")).toBe("light; dark")
})

test("a cookie that the browser drops rejects the write", async () => {
  const { dot } = await open(cookie("elsewhere", { path: "/elsewhere" }))
  await expect(dot.set("theme", "dark")).rejects.toMatchObject({ code: "DOT_BLOCKED" })
})

test("storage is read again for its own key or a clearing, until it is closed", async () => {
  const adapter = storage("watched")
  const onChange = vi.fn()
  const stop = adapter.watch(onChange)
  const notify = (key) => dispatchEvent(Object.assign(new Event("storage"), { key }))
  for (const key of ["other", "watched", null]) notify(key)
  stop()
  notify("watched")
  expect(onChange).toHaveBeenCalledTimes(2)
})
