// @vitest-environment happy-dom
/** @jsxImportSource react */
import createDot from "dotwire"
import { persist } from "dotwire/persist"
import { storage } from "dotwire/persist/storage"
import { DotProvider, useStore } from "dotwire/react"
import { store } from "dotwire/store"
import { act } from "react"
import { createRoot } from "react-dom/client"
import { afterEach, expect, test, vi } from "vitest"

const initial = { theme: "light", user: { name: "Ada", visits: 0 }, list: [] }
const create = (): any => createDot().add(store(initial))

afterEach(() => {
  vi.unstubAllGlobals()
  localStorage.clear()
})

test("a write sets one key, merges one level or replaces all, and spares the initial state", () => {
  const dot = create()
  const copy = structuredClone(initial)
  expect(dot.get()).toEqual(initial)
  dot.set("theme", "dark")
  dot.merge([], { user: { name: "Grace" } })
  expect(dot.get()).toEqual({ theme: "dark", user: { name: "Grace" }, list: [] })
  dot.set([], { theme: "blue" })
  expect([dot.get(), initial]).toEqual([{ theme: "blue" }, copy])
})

test("an updater writes deep down, and only that path is copied", () => {
  const dot = create()
  const before = dot.get()
  dot.set("user.visits", (visits) => visits + 1)
  expect([before.user.visits, dot.get("user.visits")]).toEqual([0, 1])
  expect(dot.get("list")).toBe(before.list)
})

test("a watcher of everything gets both states, if they differ", () => {
  const dot = create()
  const seen = []
  dot.watch([], ({ value, previous }) => void seen.push([previous.theme, value.theme]))
  for (const theme of ["light", "dark", "dark"]) dot.merge([], { theme })
  expect(seen).toEqual([["light", "dark"]])
})

test("a watcher of one path hears only that, and can start with its value", () => {
  const dot = create()
  const seen = []
  for (const path of ["user.name", "user.missing"]) {
    dot.watch(path, ({ value }) => void seen.push(value), { exists: true })
  }
  dot.set("theme", "dark")
  dot.set("user.name", "Grace")
  expect(seen).toEqual(["Ada", "Grace"])
})

test("an action is a listener that writes, and each write is an event", async () => {
  const dot = create()
  const writes = []
  dot.any("store", (prop, arg) => void writes.push([...prop, arg]))
  dot.any("visit", () => dot.set("user.visits", (visits) => visits + 1))
  await dot.visit()
  expect(writes).toEqual([["set", "user", "visits", 1]])
})

test("a component below a provider computes from its paths, and redraws for no other", async () => {
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true)
  const dot = create()
  const Greeting = vi.fn(() => `${useStore("user.name")}: ${useStore("user.visits")}`)
  const container = document.createElement("div")
  const root = createRoot(container)
  await act(async () =>
    root.render(
      <DotProvider dot={dot}>
        <Greeting />
      </DotProvider>,
    ),
  )
  await act(() => dot.set("theme", "dark"))
  await act(() => dot.set("user.visits", 2))
  expect([container.textContent, Greeting.mock.calls.length]).toEqual(["Ada: 2", 2])
})

test("a part of the state is stored, and migrated by its version", async () => {
  const first = create().add(persist)
  const persisted = await first.persist("user", storage("user"))
  await first.set("user.name", "grace")
  await first.set("theme", "dark")
  await persisted.close()

  const second = create().add(persist)
  const migrate = (user) => ({ ...user, name: user.name.toUpperCase() })
  await (await second.persist("user", storage("user"), { version: 2, migrate })).close()
  expect([second.get("user.name"), second.get("theme")]).toEqual(["GRACE", "light"])
})

test("an item in zustand's format is refused, and left as it is", async () => {
  const item = JSON.stringify({ state: { name: "Grace" }, version: 0 })
  localStorage.setItem("user", item)
  const loading = create().add(persist).persist("user", storage("user"))
  await expect(loading).rejects.toMatchObject({ code: "DOT_FORMAT" })
  expect(localStorage.getItem("user")).toBe(item)
})
