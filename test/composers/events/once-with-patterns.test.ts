import createDot from "dotwire"
import { inspect } from "dotwire/inspect"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { pattern } from "dotwire/pattern"
import { plugin } from "dotwire/plugin"
import { replay } from "dotwire/replay"
import { describe, expect, test, vi } from "vitest"

const create = (): any => createDot().add(once).add(pattern).add(inspect)
const eventsOf = (listener) => listener.mock.calls.map(([, , , event]) => event)

describe("the option match", () => {
  test("wait gives the first of several events, and leaves no listener", async () => {
    const dot = create()
    const ended = dot.wait({ match: ["done", "failed"] })
    dot("done", "failed")
    dot("failed", 7)
    dot("done", 8)
    expect(await ended).toEqual({ event: "failed", prop: [], arg: 7, params: {} })
    expect(dot.listenerCount()).toBe(0)
  })

  test("a count is shared by all the patterns, and each emit has its captures", async () => {
    const dot = create()
    const heard = dot.wait({ match: ["job.{id}", "job.*", /^user\.(?<name>\w+)$/], count: 2 })
    dot("job", "7")
    dot("user", "ada")
    expect((await heard).map(({ params }) => params)).toEqual([{ id: "7" }, { name: "ada" }])
  })

  test("a stream gives the emits in order, until its loop is left", async () => {
    const dot = create()
    const emits = dot.stream({ match: ["a", "b"] })
    for (const event of ["b", "c", "a", "b"]) dot(event)
    const events: string[] = []
    for await (const { event } of emits) if (events.push(event) === 3) break
    expect([events, dot.listenerCount()]).toEqual([["b", "a", "b"], 0])
  })

  test("a replay gives the latest of the events", async () => {
    const dot = create().add(replay)
    for (const event of ["a", "b", "c"]) dot(event)
    expect(await dot.wait({ match: ["a", "b"], replay: true })).toMatchObject({ event: "b" })
  })

  test("a time-out names the events", async () => {
    await expect(create().wait({ match: ["a", /b/], timeout: 0 })).rejects.toThrow(
      'wait for "a" or "/b/" timed out',
    )
  })

  test("it works in a namespace, and ends with its plugin", async () => {
    const dot = create().add(namespace).add(plugin)
    const heard = dot.namespace("shop").wait({ match: ["a", "b"] })
    dot("a")
    dot.namespace("shop")("b")
    expect(await heard).toMatchObject({ event: "b" })

    let ended
    const handle = await dot.plugin((dot) => {
      ended = dot.wait({ match: ["a", "b"] }).catch(({ code }) => code)
    })
    await handle.dispose()
    expect(await ended).toBe("DOT_DISPOSED")
  })

  test.for([[["a", { match: "b" }]], [[{ match: "b", any: true }]], [[{ match: [] }]]])(
    "%j is refused",
    async ([values]) => {
      await expect(create().wait(...values)).rejects.toMatchObject({ code: "DOT_INVALID" })
      expect(() => create().stream(...values)).toThrow(TypeError)
    },
  )

  test("it needs pattern, also once the plugin that brought that is gone", async () => {
    const dot = createDot().add(once).add(plugin)
    await expect(dot.wait({ match: "a" })).rejects.toThrow("needs dot.add(pattern)")
    await (await dot.plugin((dot) => void dot.add(pattern))).dispose()
    await expect(dot.wait({ match: "a" })).rejects.toMatchObject({ code: "DOT_UNKNOWN_OPTION" })
  })
})

describe("offAll", () => {
  test("it removes the patterns that start with its path, and no others", () => {
    const dot = create()
    const patterns = ["a", "a.b", "a.*", "a.{id}.**", "*", "**.a", "ab", "a\\.b", /^a$/]
    for (const each of patterns) dot.match(each, () => {})
    const left = () => dot.inspect().listeners.map(({ path }) => path[0])

    dot.offAll("a", "b")
    expect(left()).toEqual(patterns.filter((each) => each !== "a.b").map(String))
    dot.offAll("a")
    expect(left()).toEqual(["*", "**.a", "ab", "a\\.b", "/^a$/"])
  })

  test("a list loses that name, and goes with its last one", async () => {
    const dot = create()
    const listener = vi.fn()
    dot.match(["a", "b"], listener)
    const ended = dot.wait({ match: ["a", "c"] })
    dot.offAll("a")
    for (const event of ["a", "b"]) dot(event)
    expect(eventsOf(listener)).toEqual(["b"])
    expect(dot.listenerCount("a")).toBe(0)

    dot.offAll("b")
    dot.offAll("c")
    expect(dot.listenerCount()).toBe(0)
    await expect(ended).rejects.toMatchObject({ code: "DOT_CLOSED" })
  })

  test.for(["an instance", "a plugin"])("%s can register the list again", async (place) => {
    let dot = create().add(plugin)
    if (place === "a plugin") await dot.plugin((scope) => void (dot = scope))
    const listener = vi.fn()
    dot.match(["a", "b"], listener)
    dot.offAll("a")
    dot.match(["a", "b"], listener)
    for (const event of ["a", "b"]) dot(event)
    dot.off(["a", "b"], listener)
    dot("a")
    expect(eventsOf(listener)).toEqual(["a", "b"])
  })
})
