import createDot from "dotwire"
import { persist } from "dotwire/persist"
import { storage } from "dotwire/persist/storage"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import { describe, expect, test, vi } from "vitest"
import { z } from "zod"
import { deferred, failureOf, unhandledDuring } from "../../support/async.js"

const envelope = (data, rest = {}) => JSON.stringify({ dotwire: 1, version: 1, ...rest, data })

/** An adapter of the user's own, which a test can edit, break and hold up. */
function place(text?: string) {
  const self = {
    name: "the place",
    text,
    updates: 0,
    failure: undefined,
    gate: undefined,
    listeners: new Set<() => void>(),
    data: () => JSON.parse(self.text).data,
    read: () => self.text,
    async update(change) {
      self.updates++
      const next = change(self.text)
      await self.gate
      if (self.failure) throw self.failure
      self.text = next
    },
    watch: (listener) => (self.listeners.add(listener), () => self.listeners.delete(listener)),
    notify: () => self.listeners.forEach((listener) => listener()),
  }
  return self
}

const create = (app) =>
  createDot()
    .add(persist)
    .add(store({ app, other: 0 }))

async function open(defaults, adapter, options?) {
  const dot = create(defaults)
  return { dot, ...(await dot.persist("app", adapter, options)) }
}

const reopened = async (...values: [any, any, any?]) => (await open(...values)).dot.get("app")

describe("loading", () => {
  test("nothing stored leaves the defaults, and stores nothing", async () => {
    const [defaults, saved] = [{ a: 1 }, place()]
    expect(await reopened(defaults, saved)).toBe(defaults)
    expect(saved.updates).toBe(0)
  })

  test("a nested default that the saved copy lacks survives; arrays are replaced", async () => {
    const saved = place(envelope({ view: { size: 2 }, list: [], extra: null }))
    expect(await reopened({ view: { size: 1, font: "serif" }, list: [1] }, saved)).toEqual({
      view: { size: 2, font: "serif" },
      list: [],
      extra: null,
    })
  })

  test("a default that was deleted does not come back", async () => {
    const [defaults, saved] = [{ tasks: { a: 1, b: 2 } }, place()]
    const { dot } = await open(defaults, saved)
    await dot.delete("app.tasks.a")
    expect(await reopened({ tasks: { a: 1, b: 2, c: 3 } }, saved)).toEqual({
      tasks: { b: 2, c: 3 },
    })
    await dot.delete("app")
    expect(await reopened(defaults, saved)).toBeUndefined()
  })

  test("writes made during the load go on top of what it finds", async () => {
    const [dot, saved] = [create({ count: 0 }), place(envelope({ count: 10 }))]
    await Promise.all([dot.persist("app", saved), dot.set("app.count", (count) => count + 1)])
    expect([dot.get("app"), saved.data()]).toEqual([{ count: 11 }, { count: 11 }])
  })

  test("a watcher of the load may write, and await it", async () => {
    const [dot, saved] = [create({}), place(envelope({ a: 1 }))]
    dot.watch("app.a", () => dot.set("app.b", 2))
    await dot.persist("app", saved)
    expect(saved.data()).toEqual({ a: 1, b: 2 })
  })

  test("data that cannot be read is reported, and no write replaces it", async () => {
    const [dot, saved] = [create({}), place("{ broken")]
    const outcomes = await Promise.allSettled([dot.persist("app", saved), dot.set("app.a", 1)])
    await dot.set("app.a", 2)
    expect(outcomes.map(({ reason }) => reason.code)).toEqual(["DOT_FORMAT", "DOT_FORMAT"])
    expect([saved.text, saved.listeners.size]).toEqual(["{ broken", 0])
  })

  test("a before watcher can refuse the load", async () => {
    const [dot, saved] = [create({}), place(envelope({ bad: 1 }))]
    dot.watch("app.bad", () => Promise.reject("no"), { when: "before" })
    expect(await failureOf(dot.persist("app", saved))).toBe("no")
    await dot.set("app.a", 1)
    expect(saved.updates).toBe(0)
  })

  test("discard gives unreadable data up", async () => {
    const [saved, discard] = [place("{ broken"), vi.fn()]
    const { dot } = await open({ a: 1 }, saved, { discard })
    expect(saved.text).toBe("{ broken")
    await dot.set("app.b", 2)
    expect(discard.mock.calls).toMatchObject([[{ code: "DOT_FORMAT" }]])
    expect(saved.data()).toEqual({ a: 1, b: 2 })
  })

  test("older data is migrated, and saved under the new version", async () => {
    const saved = place(envelope({ name: "Ada" }, { version: 2 }))
    const migrate = (data, version) => ({ names: [data.name], version })
    const { dot } = await open({ a: 0 }, saved, { version: 3, migrate })
    await dot.set("app.a", 1)
    expect(JSON.parse(saved.text)).toEqual({
      dotwire: 1,
      version: 3,
      data: { a: 1, names: ["Ada"], version: 2 },
    })
  })

  test.each([
    [{ version: 1, migrate: String }, "DOT_VERSION", "version 2, not 1: upgrade the program"],
    [{ version: 3 }, "DOT_VERSION", "version 2, not 3: give persist a migrate function"],
    [{ version: 3, migrate() {} }, "DOT_INVALID", "migrate must return the data"],
    [{ version: 3, migrate: () => Promise.reject() }, "DOT_INVALID", "must not be async"],
    [{ version: 2, schema: z.string() }, "DOT_VALIDATION", "Invalid data in the place"],
    [{ version: 0 }, "DOT_INVALID", "version must be"],
    [{ version: Infinity }, "DOT_INVALID", "too large"],
    [{ limit: 0 }, "DOT_INVALID", "limit must be"],
    [{ schema: {} }, "DOT_INVALID", "Standard Schema"],
    [{ onError: 1 }, "DOT_INVALID", "onError must be"],
    [{ verison: 1 }, "DOT_UNKNOWN_OPTION", "verison"],
  ])("refuses: %#", async (options, code, words) => {
    const failure = await failureOf(open({}, place(envelope({}, { version: 2 })), options))
    expect(failure).toMatchObject({ code, message: expect.stringContaining(words) })
  })

  test("refuses a missing adapter, an item of an array, and a state that is no object", async () => {
    await expect(create({}).persist("app", "a.json")).rejects.toThrow("a path and an adapter")
    await expect(create([1]).persist("app.0", place())).rejects.toThrow("the whole array")
    await expect(create({}).persist([], place(envelope(5)))).rejects.toThrow("found number")
  })
})

describe("saving", () => {
  test("follows writes at, below and above the path, and no others", async () => {
    const saved = place()
    const { dot } = await open({}, saved)
    await dot.set("other", 1)
    await dot.merge([], { other: 2 })
    expect(saved.updates).toBe(0)
    await dot.set("app", { a: 1 })
    await dot.toggle("app.b")
    expect(saved.data()).toEqual({ a: 1, b: true })
    await dot.merge([], { app: { c: 1 } })
    expect(saved.data()).toEqual({ c: 1 })
  })

  test("alone, an updater runs once", async () => {
    const { dot } = await open({ a: 0 }, place(envelope({ a: 1 })))
    const updater = vi.fn((a) => a + 1)
    await dot.set("app.a", updater)
    await dot.set("app.a", updater)
    expect(updater.mock.calls).toEqual([[1], [2]])
  })

  test("a failure rejects with its cause, memory keeps the value, and it is tried again", async () => {
    const saved = place(envelope({ count: 1 }))
    const { dot, flush } = await open({}, saved)
    saved.failure = new Error("no room")
    expect(await failureOf(dot.set("app.count", (count) => count + 1))).toBe(saved.failure)
    expect(await failureOf(flush)).toBe(saved.failure)
    expect([dot.get("app.count"), saved.data()]).toEqual([2, { count: 1 }])

    saved.failure = undefined
    saved.text = envelope({ count: 10 })
    await flush()
    expect([dot.get("app.count"), saved.data()]).toEqual([11, { count: 11 }])
  })

  test("steps that are in place but not flushed are not applied twice", async () => {
    const saved = place()
    const { update } = saved
    const { dot, flush } = await open({ count: 0 }, saved)
    saved.update = (change) => update(change).then(() => Promise.reject({ code: "DOT_UNFLUSHED" }))
    expect((await failureOf(dot.set("app.count", (count) => count + 1))).code).toBe("DOT_UNFLUSHED")
    await flush()
    expect(saved.data()).toEqual({ count: 1 })
  })

  test.each([
    [() => () => {}, undefined, 'Cannot save the Function at "app.bad"'],
    [1, z.object({ good: z.number().optional(), bad: z.never().optional() }), "bad: "],
  ])("a write that can never be stored is undone alone: %#", async (value, schema, words) => {
    const saved = place()
    const { dot } = await open({}, saved, { schema })
    const [bad] = await Promise.allSettled([dot.set("app.bad", value), dot.set("app.good", 1)])
    expect(bad.reason.message).toContain(words)
    expect([dot.get("app"), saved.data()]).toEqual([{ good: 1 }, { good: 1 }])
  })

  test("past the limit writes are refused, until a save succeeds", async () => {
    const saved = place()
    const { dot } = await open({}, saved, { limit: 2 })
    saved.failure = "no room"
    await Promise.allSettled([dot.set("app.a", 1), dot.set("app.b", 1)])
    saved.failure = undefined
    expect((await failureOf(dot.set("app.c", 1))).code).toBe("DOT_LIMIT")
    await vi.waitFor(() => expect(saved.data()).toEqual({ a: 1, b: 1 }))
    await dot.set("app.d", 1)
    expect(dot.get("app")).toEqual({ a: 1, b: 1, d: 1 })
  })

  test("settle waits for a load and a save that nobody awaits", async () => {
    const [dot, saved] = [create({}).add(settle), place(envelope({ a: 1 }))]
    await dot.settle(() => void dot.persist("app", saved))
    await dot.settle(() => void dot.set("app.b", dot.get("app.a")))
    expect(saved.data()).toEqual({ a: 1, b: 1 })
  })
})

describe("with another writer", () => {
  test("each kind of write is applied to what is stored now", async () => {
    const saved = place()
    const { dot } = await open({ same: 1, list: [], count: 0 }, saved)
    saved.text = envelope({ same: 2, list: [1, 2], count: 5, unseen: 1, on: true, theirs: 1 })
    await Promise.all([
      dot.set("app.same", 1),
      dot.delete("app.unseen"),
      dot.toggle("app.on"),
      dot.merge("app.list", [3]),
      dot.set("app.list.$end", (last) => last * 10),
      dot.merge("app", { merged: 1 }),
      dot.set([], (state) => ({ ...state, app: { ...state.app, count: state.app.count + 1 } })),
    ])
    const expected = { same: 1, list: [1, 2, 30], count: 6, on: false, theirs: 1, merged: 1 }
    expect([saved.data(), dot.get("app")]).toEqual([expected, expected])
  })

  test("a batch whose updater throws there fails whole, and alone", async () => {
    const saved = place(envelope({ task: { title: "a" } }))
    const { dot } = await open({}, saved)
    saved.text = envelope({})
    const rename = (task) => ({ title: task.title + "!" })
    const [batch] = await Promise.allSettled([
      dot.batch(() => [dot.set("app.renamed", true), dot.set("app.task", rename)]),
      dot.set("app.other", 1),
    ])
    expect(batch.reason).toBeInstanceOf(TypeError)
    expect([saved.data(), dot.get("app")]).toEqual([{ other: 1 }, { other: 1 }])
  })

  test("writes made during a save are neither lost nor applied twice", async () => {
    const [saved, gate] = [place(envelope({ count: 0, task: {} })), deferred()]
    const { dot } = await open({}, saved)
    Object.assign(saved, { text: envelope({ count: 100 }), gate: gate.promise })
    const first = dot.set("app.count", (count) => count + 1)
    await vi.waitFor(() => expect(saved.updates).toBe(1))
    const second = dot.set("app.count", (count) => count + 10)
    const third = failureOf(dot.set("app.task", (task) => ({ title: task.title })))
    gate.resolve()
    await Promise.all([first, second])
    expect(await third).toBeInstanceOf(TypeError)
    expect([saved.data(), dot.get("app")]).toEqual([{ count: 111 }, { count: 111 }])
  })

  test("a change fires only the watchers of what differs, and is not saved back", async () => {
    const saved = place()
    const parts = (count) => ({
      list: [{ a: 1 }, count],
      date: new Date(count),
      map: new Map([["a", { count }]]),
      set: new Set([count]),
    })
    const writer = await open({}, saved)
    await writer.dot.set("app", { same: parts(1), changed: parts(1) })
    const { dot } = await open({}, saved)
    const paths = []
    dot.watch("app.{side}.{part}", ({ params }) => paths.push(`${params.side} ${params.part}`))

    await writer.dot.set("app.changed", parts(2))
    saved.notify()
    await vi.waitFor(() => expect(dot.get("app.changed")).toEqual(parts(2)))
    expect(paths).toEqual(["changed list", "changed date", "changed map", "changed set"])
    expect(saved.updates).toBe(2)
  })

  test("data that breaks later is reported and kept, and mending it saves what waited", async () => {
    const [saved, onError] = [place(), vi.fn()]
    const { dot } = await open({ a: 1 }, saved, { onError })
    saved.text = "{ broken"
    saved.notify()
    await vi.waitFor(() => expect(onError.mock.calls).toMatchObject([[{ code: "DOT_FORMAT" }]]))
    expect((await failureOf(dot.set("app.b", 2))).code).toBe("DOT_FORMAT")
    expect(saved.text).toBe("{ broken")

    saved.text = envelope({ a: 5 })
    saved.notify()
    await vi.waitFor(() => expect(saved.data()).toEqual({ a: 5, b: 2 }))
  })

  test("without onError, or from it, such a failure surfaces", async () => {
    const saved = place()
    await open({}, saved)
    await open({}, saved, { onError: () => JSON.parse("{") })
    saved.text = "[]"
    const failures = await unhandledDuring(saved.notify)
    expect(failures.map(({ code, name }) => code ?? name)).toEqual(["DOT_FORMAT", "SyntaxError"])
  })
})

describe("ending", () => {
  test("close saves what came before it, and nothing after", async () => {
    const saved = place()
    const { dot, close, flush } = await open({}, saved)
    await Promise.all([dot.set("app.a", 1), close(), dot.set("app.b", 2), close()])
    expect([saved.data(), saved.listeners.size]).toEqual([{ a: 1 }, 0])
    expect(dot.get("app")).toEqual({ a: 1, b: 2 })
    expect((await failureOf(flush)).code).toBe("DOT_CLOSED")
  })

  test("it goes with its plugin, after a last try at what is unsaved", async () => {
    const [dot, saved] = [create({}).add(plugin), place()]
    const loaded = await dot.plugin(async (dot) => void (await dot.persist("app", saved)))
    saved.failure = "no room"
    await failureOf(dot.set("app.a", 1))
    saved.failure = undefined
    await loaded.dispose()
    await dot.set("app.b", 2)
    expect([saved.data(), saved.listeners.size]).toEqual([{ a: 1 }, 0])
  })
})

test("storage says when there is none", async () => {
  vi.stubGlobal("localStorage", undefined)
  await expect(open({}, storage("app"))).rejects.toThrow("There is no localStorage here")
  vi.unstubAllGlobals()
  expect(() => storage()).toThrow("the key of an item")
  expect(() => storage("app", { area: "session" })).toThrow("area.setItem")
})
