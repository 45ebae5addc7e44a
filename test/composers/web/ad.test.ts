// @vitest-environment happy-dom
import createDot from "dotwire"
import { ad } from "dotwire/ad"
import { h } from "dotwire/el"
import { plugin } from "dotwire/plugin"
import { renderToString } from "dotwire/render"
import { settle } from "dotwire/settle"
import { view } from "dotwire/view"
import { act, createElement, StrictMode } from "react"
import { createRoot } from "react-dom/client"
import { afterEach, describe, expect, test, vi } from "vitest"
import { failureOf } from "../../support/async.js"
import { loadGoogletag } from "../../support/googletag.js"

const banner = {
  unit: "/1234/news",
  sizes: [
    [728, 90],
    [320, 100],
  ],
}
const create = (options?): any => createDot().add(settle).add(plugin).add(view).add(ad(options))

// Defines a slot, puts an element for it in the page, and displays it.
function place(dot, name, definition = {}) {
  const slot = dot.ad(name, { ...banner, ...definition })
  document.body.append(Object.assign(document.createElement("div"), { id: slot.props.id }))
  slot.display()
  return slot
}

afterEach(() => {
  vi.unstubAllGlobals()
  document.body.replaceChildren()
  Reflect.deleteProperty(globalThis, "googletag")
})

describe("slots", () => {
  test.for(["before", "after"])(
    "are all defined, then displayed, with the script %s them",
    async (when) => {
      const dot = create({ config: { singleRequest: true } })
      let tag = when === "before" && loadGoogletag()
      const mapping = [{ viewport: [1024, 0], sizes: ["fluid"] }]
      place(dot, "top", { mapping, targeting: { topic: ["a", "b"] } })
      place(dot, "side").display()
      await dot.settle()
      tag ||= loadGoogletag()
      await dot.settle()

      expect(tag.calls).toEqual([
        "define ad.top",
        "define ad.side",
        "enable",
        "request ad.top",
        "request ad.side",
      ])
      expect(tag.config).toEqual({ singleRequest: true })
      expect(tag.slots.get("ad.top")).toMatchObject({
        ...banner,
        mapping: [[[1024, 0], ["fluid"]]],
        targeting: { topic: ["a", "b"] },
      })
    },
  )

  test("refresh together, with their new targeting", async () => {
    const [dot, { calls, slots }] = [create(), loadGoogletag()]
    const [top, side] = [place(dot, "top", { targeting: { a: "1", b: "1" } }), place(dot, "side")]
    top.refresh()
    await dot.settle()
    expect(calls.splice(0)).not.toContain("refresh")

    for (const slot of [top, side, top, dot.ad("unplaced", banner)]) slot.refresh()
    top.target({ b: null, c: "2" })
    await dot.settle()
    expect(calls).toEqual(["refresh", "request ad.top", "request ad.side"])
    expect(slots.get("ad.top").targeting).toEqual({ a: "1", b: null, c: "2" })
  })

  test("with disableInitialLoad, wait for a refresh", async () => {
    const [dot, { calls }] = [create({ config: { disableInitialLoad: true } }), loadGoogletag()]
    place(dot, "top").refresh()
    place(dot, "side")
    await dot.settle()
    expect(calls.filter((call) => call.startsWith("request"))).toEqual(["request ad.top"])
  })

  test("have one definition at a time, until they are destroyed", async () => {
    const [dot, { slots }] = [create(), loadGoogletag()]
    const slot = place(dot, "top")
    await dot.settle()
    expect(dot.ad("top", banner)).toBe(slot)
    expect(() => dot.ad("top", { ...banner, unit: "/1/b" })).toThrow("defined otherwise")

    slot.destroy()
    expect(slots.size).toBe(0)
    expect((await failureOf(slot.refresh)).code).toBe("DOT_CLOSED")
    dot.ad("top", { ...banner, unit: "/1/b" }).display()
    slot.destroy()
    await dot.settle()
    expect(slots.get("ad.top").unit).toBe("/1/b")
  })

  test("go with their plugin, and the listeners with the composer", async () => {
    const [dot, tag]: any = [createDot().add(settle).add(plugin), loadGoogletag()]
    const outer = await dot.plugin(ad)
    const inner = await dot.plugin((self) => void place(self, "theirs"))
    place(dot, "mine")
    await dot.settle()
    await inner.dispose()
    expect([[...tag.slots.keys()], tag.listenerCount()]).toEqual([["ad.mine"], 6])
    await outer.dispose()
    expect([tag.slots.size, tag.listenerCount(), dot.ad]).toEqual([0, 0, undefined])
  })

  test.for([
    [{ unit: "" }, /unit/],
    [{ sizes: [728, 90] }, /list of pairs/],
    [{ sizes: [["1px;color:red", 1]] }, /list of pairs/],
    [{ sizes: [] }, /at least one/],
    [{ mapping: {} }, /must be a list/],
    [{ mapping: [{ viewport: 1024, sizes: [] }] }, /viewport/],
    [{ targeting: "a" }, /must be an object/],
    [{ targeting: { page: 2 } }, /targeting\.page/],
    [{ size: [] }, /no option "size"/],
  ])("refuse %j", ([change, message]) => {
    expect(() => create().ad("top", { ...banner, ...change })).toThrow(message as RegExp)
  })

  test("need a name, and a config that is an object", () => {
    expect(() => create().ad(banner)).toThrow("needs a name")
    expect(() => create({ config: true })).toThrow("config must be")
  })
})

describe("events", () => {
  test("of a slot are emitted under their type and its props, by its instance alone", async () => {
    const [dot, other, tag] = [create(), create(), loadGoogletag()]
    const heard = []
    dot.any("ad", (prop, { isEmpty }) => void heard.push([...prop, isEmpty]))
    place(dot, ["feed", "3"])
    place(other, "side")
    await dot.settle()
    for (const { slot } of tag.slots.values()) tag.fire("slotRenderEnded", slot, { isEmpty: true })
    expect(heard).toEqual([
      ["slotRequested", "feed", "3", undefined],
      ["slotRenderEnded", "feed", "3", true],
    ])
    expect(tag.calls.filter((call) => call === "enable")).toHaveLength(1)
  })

  test("a failed listener, a missing element or a refused slot is reported, and stops no other", async () => {
    const [dot, tag] = [create(), loadGoogletag()]
    const errors = []
    googletag.defineSlot("/1/a", [1, 1], "ad.taken")
    dot.on("ad", "slotRequested", "first", () => {
      throw new Error("listener")
    })
    dot.ad("missing", banner).display()
    for (const name of ["taken", "first", "last"]) place(dot, name)
    await dot.settle({ onError: (error) => errors.push(error.message) })
    expect(errors).toEqual([
      expect.stringContaining('No element has the id "ad.missing"'),
      expect.stringContaining('refused "ad.taken"'),
      "listener",
    ])
    expect(tag.calls).toContain("request ad.last")
  })
})

describe("in a page", () => {
  test("a server reserves the space, and touches no googletag", async () => {
    vi.stubGlobal("document", undefined)
    const dot = create()
    const slot = dot.ad("top", banner)
    slot.display()
    slot.refresh()
    await dot.settle()
    expect(renderToString(slot.node)).toMatch(
      /^<div id="ad.top" style="min-width:728px;min-height:100px;?"><\/div>$/,
    )
    expect("googletag" in globalThis).toBe(false)
  })

  test("a view shows the ad while it draws the node, and redraws leave it alone", async () => {
    const [dot, { calls }] = [create(), loadGoogletag()]
    dot.view("page", () =>
      h("main", null, dot.get("text"), !dot.get("hidden") && dot.ad("top", banner).node),
    )
    dot.mount(document.body, "page")
    await dot.settle()
    const frame = document.querySelector("ins")
    await dot.settle(dot.set("text", "New"))
    expect([frame.isConnected, document.body.textContent]).toEqual([true, "New"])

    await dot.settle(dot.set("hidden", true))
    await dot.settle(dot.set("hidden", false))
    expect(calls.slice(2)).toEqual([
      "request ad.top",
      "destroy ad.top",
      "define ad.top",
      "request ad.top",
    ])
  })

  test("React shows it once under StrictMode", async () => {
    vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true)
    const [dot, { calls }] = [create(), loadGoogletag()]
    const root = createRoot(document.body.appendChild(document.createElement("div")))
    const app = createElement(StrictMode, null, createElement("div", dot.ad("top", banner).props))
    await act(async () => root.render(app))
    await dot.settle()
    await act(async () => root.unmount())
    expect(calls).toEqual(["define ad.top", "enable", "request ad.top", "destroy ad.top"])
  })

  test("a blocked script leaves nothing pending, failing or growing", async () => {
    const dot = create()
    for (let round = 0; round < 20; round++) {
      const slot = place(dot, `feed${round}`)
      slot.refresh()
      await dot.settle()
      slot.destroy()
    }
    expect(googletag.cmd).toHaveLength(1)
    expect(loadGoogletag().calls).toEqual([])
  })

  test("a blocker's hollow googletag is reported, and the page goes on", async () => {
    vi.stubGlobal("googletag", { cmd: { push: (command) => command() } })
    const dot = create()
    const onError = vi.fn()
    dot.view("page", () => h("main", null, dot.get("text"), dot.ad("top", banner).node))
    dot.mount(document.body, "page")
    await dot.settle(dot.set("text", "Fine"), { onError })
    expect(onError).toHaveBeenCalledWith(expect.any(TypeError), "ad")
    expect(document.body.textContent).toBe("Fine")
  })
})
