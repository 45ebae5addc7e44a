import createDot from "dotwire"
import { namespace } from "dotwire/namespace"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf, sleep, unhandledDuring } from "../../support/async.js"
import { expectCollected } from "../../support/collected.js"

function create() {
  const heard = []
  const root: any = createDot().add(plugin).add(namespace)
  const named = (name) => settle({ onError: (error) => void heard.push(`${name}: ${error}`) })
  return { root, heard, named }
}

function start(dot, work) {
  dot.on("job", () => work)
  dot("job")
}

describe("whose onError", () => {
  test("each gets a failure once, however many calls use it", async () => {
    const { root, heard, named } = create()
    const onError = vi.fn()
    start(root.add(named("root")), Promise.reject("lost"))
    await Promise.all([{}, {}, { onError }, { onError }].map((options) => root.settle(options)))
    expect(heard).toEqual(["root: lost"])
    expect(onError.mock.calls).toEqual([["lost", "job"]])
  })

  test.for([
    [false, false],
    [false, true],
    [true, false],
    [true, true],
  ])("the nearest (root last: %s, while settling: %s)", async ([isRootLast, isSettling]) => {
    const { root, heard, named } = create()
    if (!isRootLast) root.add(named("root"))
    const room = root.namespace("room").add(named("room"))
    const desk = room.add(namespace).namespace("desk").add(settle)
    if (isRootLast) root.add(named("root"))
    for (const [name, dot] of Object.entries({ root, room, desk, hall: root.namespace("hall") })) {
      start(dot, Promise.reject(name))
    }
    if (isSettling) await Promise.all([root.settle(), room.settle()])
    await vi.waitFor(() =>
      expect(heard.sort()).toEqual(["room: desk", "room: room", "root: hall", "root: root"]),
    )
  })

  test("a namespace's does not take the root's failures", async () => {
    const { root, heard, named } = create()
    root.namespace("room").add(named("room"))
    root.add(settle)
    expect(await unhandledDuring(async () => start(root, Promise.reject("root")))).toEqual(["root"])
    expect(heard).toEqual([])
  })

  test.for(["closed", "disposed"])("one that is %s is passed by", async (how) => {
    const { root, heard, named } = create()
    const room = root.add(named("root")).namespace("room").add(plugin)
    const loaded = await room.plugin((dot) => void dot.add(named("room")))
    const late = deferred()
    start(room, late.promise)
    await (how === "closed" ? root.namespaces.close("room") : loaded.dispose())
    late.reject("late")
    await root.settle()
    expect(heard).toEqual(["root: late"])
  })
})

test("a closed namespace is let go, though its settle gave up on an event of the root", async () => {
  const { root } = create()
  const hanging = deferred()
  start(root, hanging.promise)
  const use = async () => {
    const room = root.namespace("room").add(settle)
    await failureOf(room.settle({ timeout: 1 }))
    await root.namespaces.close("room")
    return new WeakRef(room)
  }
  const reference = await use()
  await expectCollected(reference)
  hanging.resolve()
  expect(root.state.events.size).toBe(1)
})

test("calls that run side by side wait for each event once", async () => {
  const cost = async (size) => {
    const dot: any = createDot().add(settle)
    dot.on("job", () => sleep(1))
    // A spy would itself call `then` on each result.
    const { then } = Promise.prototype
    let calls = 0
    Promise.prototype.then = function (...handlers) {
      calls++
      return then.apply(this, handlers)
    }
    try {
      await Promise.all(Array.from({ length: size }, () => dot.settle(() => void dot("job"))))
    } finally {
      Promise.prototype.then = then
    }
    return calls
  }
  expect(await cost(200)).toBeLessThan((await cost(20)) * 15)
})
