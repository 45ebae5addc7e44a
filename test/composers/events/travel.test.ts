import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { middleware } from "dotwire/middleware"
import { namespace } from "dotwire/namespace"
import { order } from "dotwire/order"
import { pipe } from "dotwire/pipe"
import { tags, tagsOf } from "dotwire/tags"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { failureOf, sleep } from "../../support/async.js"

function create() {
  const root: any = createDot().add(namespace).add(pipe).add(middleware).add(order)
  const [left, right] = [root.namespace("left"), root.namespace("right")]
  const dots = { root, left, right, deep: left.namespace("deep") }
  const heard = []
  for (const [name, dot] of Object.entries(dots)) dot.any("a", () => void heard.push(name))
  return { ...dots, dots: Object.values(dots), heard }
}

describe("bubble and broadcast", () => {
  test("go up through each ancestor, or down through each descendant", () => {
    const { root, left, deep, heard } = create()
    deep.bubble("a")
    expect(heard.splice(0)).toEqual(["deep", "left", "root"])
    root.broadcast("a")
    expect(heard.splice(0)).toEqual(["root", "left", "deep", "right"])
    left.broadcast("a")
    left("a")
    expect(heard).toEqual(["left", "deep", "left"])
  })

  test("read their arguments as an emit, and give the first result", async () => {
    const { root, deep, right } = create()
    root.any("up", (prop, arg) => [prop, arg])
    right.on("down", () => sleep(1).then(() => "late"))
    expect(deep.bubble("up.x", 7, { arg: "text" })).toEqual([["x", "7"], "text"])
    expect(await root.broadcast("down")).toBe("late")
  })

  test.each([
    ["frozen", (dot) => dot.freeze("a")],
    ["cancelled", (dot) => dot.any((...values) => void (values[4].cancel = true))],
    ["stopped by middleware", (dot) => dot.use(() => {})],
  ])("go no further where they are %s", (_, block) => {
    const { root, left, deep, heard } = create()
    block(left)
    deep.bubble("a")
    root.broadcast("a")
    expect(heard).toEqual(["deep", "root", "right"])
  })

  test("reach each instance once, whatever pipes join them", () => {
    const edges = fc.array(fc.tuple(fc.nat(3), fc.nat(3)))
    fc.assert(
      fc.property(edges, (pipes) => {
        const { root, deep, dots, heard } = create()
        for (const [from, to] of pipes) dots[from].pipe(dots[to])
        root.broadcast("a")
        expect(heard.splice(0).sort()).toEqual(["deep", "left", "right", "root"])
        deep.bubble("a")
        const piped = pipes.some(([from, to]) => from !== 2 && to === 2) ? ["right"] : []
        expect(heard.sort()).toEqual(["deep", "left", ...piped, "root"])
      }),
    )
  })
})

describe.each(["bubble", "pipe"])("with other composers, %s", (way) => {
  function connect() {
    const { root, left, heard } = create()
    root.add(tags).add(deliver)
    if (way === "pipe") left.pipe(root)
    const send = (emitter, ...values) => (way === "pipe" ? emitter : emitter.bubble)(...values)
    return { root, left, heard, send }
  }

  test("carries meta but no controls, also when deferred", async () => {
    const { root, left, heard, send } = connect()
    root.on("a", (...values) => [values[4].meta, tagsOf(values[4])])
    const result = send(left.with({ meta: { user: 1 }, tags: "x", defer: true }), "a")
    expect(heard).toEqual([])
    expect(await result).toEqual([{ user: 1 }, []])
  })

  test("waits for an async guard", async () => {
    const { left, heard, send } = connect()
    const guard = (_prop, allowed) => sleep(1).then(() => (allowed ? undefined : JSON.parse("{")))
    left.any("a", guard, { phase: "before" })
    expect(await failureOf(send(left, "a", false))).toBeInstanceOf(SyntaxError)
    expect(heard).toEqual([])
    await send(left, "a", true)
    expect(heard).toEqual(["left", "root"])
  })

  test("passes through the target's middleware", () => {
    const { root, left, send } = connect()
    root.transform("a", (_prop, arg) => arg + 1)
    root.on("a", (_prop, arg) => arg)
    expect(send(left, "a", 1)).toBe(2)
  })
})

test("gather on a piped instance gives its own listeners' outcomes", async () => {
  const { root, left } = create()
  root.add(deliver).on("b", () => "there")
  left.on("b", () => "here")
  left.pipe(root)
  expect(await left.gather("b")).toMatchObject([{ status: "fulfilled", value: "here" }])
})

describe("freeze", () => {
  test("drops the emits on a path and below it, in this instance only", async () => {
    const { root, left, heard } = create()
    root.freeze("a", "x")
    expect(await root("a.x.y")).toBeUndefined()
    root("a")
    root.freeze()
    root("a")
    left("a.x")
    expect(heard).toEqual(["root", "left"])
  })

  test("ends by its undo, or by unfreeze on that path or above, and leaves the seam bare", () => {
    const { root, heard } = create()
    const { emit } = root.core
    const thaw = root.freeze()
    root.freeze("a.x")
    root.freeze("b")
    root.unfreeze("a")
    root.unfreeze("never", "frozen")
    root("a.x")
    expect(heard).toEqual([])
    thaw()
    root("a.x")
    expect(heard).toEqual(["root"])
    root.unfreeze()
    expect(root.core.emit).toBe(emit)
  })
})
