import { parse, stringify } from "devalue"
import { store } from "dotwire/store"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { takeSnapshot } from "../../../composers/web/controller/snapshot.js"
import { createSite, home } from "./site.js"

const textOf = (html: string) => /data-dotwire>([^]*?)<\/script>/.exec(html)[1]
const stateOf = (html: string): any =>
  takeSnapshot({ querySelector: () => ({ textContent: textOf(html), remove() {} }) } as any)

describe("the embedded state", () => {
  test("keeps a closing tag, a Map and a Date as they were", async () => {
    const value = { text: "</script><!--", map: new Map([[1, 2n]]), date: new Date(5) }
    const { html } = await home((dot) => (dot.set("value", value), "page")).get("/")
    expect(html.match(/<\/script|<!--/g)).toEqual(["</script"])
    expect(stateOf(html).store).toEqual([[["value"], value]])
  })

  test("holds only the chosen paths, and the handover", async () => {
    const { get } = home(
      (dot) => {
        dot.add(store({ user: { name: "Ada", token: "secret" }, "a.b": 1 }))
        dot.state.handover.mine = 7
        return "page"
      },
      { embed: ["user.name", ["a.b"]] },
    )
    const { html } = await get("/")
    expect(html).not.toContain("secret")
    expect(stateOf(html)).toMatchObject({
      store: [
        [["user", "name"], "Ada"],
        [["a.b"], 1],
      ],
      handover: { mine: 7 },
    })
  })

  test("tells of a view that failed to draw, so that the browser keeps its fallback", async () => {
    const { get } = home((dot) => {
      dot.view("part", () => JSON.parse("{"), { until: "load" })
      return [dot.part()]
    })
    expect(stateOf((await get("/")).html).handover.view).toEqual({ part: true })
  })

  test("lets only the controller of a GET run again", async () => {
    const { get } = createSite((dot) => {
      for (const method of ["GET", "POST"])
        dot.controller(method, { route: "/", method }, () => "page")
    })
    const pages = [await get("/"), await get("/", { method: "POST" })]
    expect(pages.map(({ html }) => stateOf(html).repeatable)).toEqual([true, false])
  })

  test("names the path of a value that cannot travel", async () => {
    const { get, failures } = home((dot) => (dot.set("user", { greet() {} }), "page"))
    expect((await get("/")).status).toBe(500)
    expect(failures[0].error).toMatchObject({
      code: "DOT_ENCODING",
      message: expect.stringContaining('"user.greet"'),
    })
  })

  test("names the page's view only if its argument is data", async () => {
    const { get } = home((dot, { query }) => {
      dot.view("page", () => "page")
      return dot.page("a", query.has("data") ? { n: 1 } : { run() {} })
    })
    expect(stateOf((await get("/?data")).html).view).toEqual({
      name: "page",
      prop: ["a"],
      arg: { n: 1 },
    })
    expect(stateOf((await get("/")).html).view).toBeUndefined()
  })
})

describe("the format of the state", () => {
  const pageWith = (value) => home((dot) => ((dot.state.handover.value = value), "page")).get("/")
  const hidden = (object, name, value) => Object.defineProperty(object, name, { value })

  // devalue's text tells apart all that can arrive: -0, holes, prototypes and shared objects.
  async function expectSameAsDevalue(value) {
    const { status, html } = await pageWith(value)
    let expected
    try {
      expected = stringify(parse(stringify(value)))
    } catch {
      expect(status).toBe(500)
      return
    }
    expect(textOf(html)).not.toContain("<")
    expect(stringify(stateOf(html).handover.value)).toBe(expected)
  }

  const shared = { id: 1 }
  const cycle: any = { list: [] }
  cycle.list.push(cycle)
  const oddities = {
    undefined: undefined,
    NaN: NaN,
    Infinity: -Infinity,
    "-0": -0,
    "a BigInt": 1n,
    "a hole": Object.assign([], { 1: "b" }),
    "a Date": new Date(5),
    "a Set": new Set([1]),
    "a boxed string": Object("a"),
    "no prototype": Object.create(null),
    "a shared object": [shared, shared],
    "a cycle": cycle,
    "a hidden toJSON": hidden({ a: 1 }, "toJSON", () => "other"),
    "a list with toJSON": Object.assign([1], { toJSON: () => "other" }),
    "half a surrogate pair": "\ud800",
    "a function": () => {},
    "a symbol": Symbol(),
    "a symbol as a key": { [Symbol()]: 1 },
    "a __proto__ key": JSON.parse('{"__proto__":{}}'),
    "an instance": new (class Task {})(),
  }

  test.for(Object.keys(oddities))("makes no difference to %s", async (name) => {
    await expectSameAsDevalue({ inside: oddities[name] })
    await expectSameAsDevalue([oddities[name]])
  })

  test("makes no difference to any value", async () => {
    const text = fc.oneof(
      fc.string({ unit: "binary", maxLength: 4 }),
      fc.constantFrom("</script>", "<!--", "\r\0\u2028", "version", "toJSON", "then", "7"),
    )
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        { weight: 6, arbitrary: fc.oneof(text, fc.double(), fc.boolean(), fc.constant(null)) },
        { weight: 1, arbitrary: fc.constantFrom<unknown>(shared, ...Object.values(oddities)) },
        { weight: 4, arbitrary: fc.array(tie("value"), { maxLength: 4 }) },
        {
          weight: 4,
          arbitrary: fc.dictionary(text, tie("value"), { maxKeys: 4, noNullPrototype: true }),
        },
      ),
    }))
    await fc.assert(fc.asyncProperty(value, expectSameAsDevalue), { numRuns: 500 })
  })

  test("is JSON for plain data, also with a missing path and a view without an argument", async () => {
    const { get } = home(
      (dot) => {
        dot.set("tasks", [{ id: 1, title: "<", done: false, due: null }])
        dot.view("page", () => "page")
        return dot.page()
      },
      { embed: ["tasks", "missing"] },
    )
    expect(JSON.parse(textOf((await get("/")).html))).toMatchObject({
      store: [[["tasks"], [{ id: 1, title: "<", done: false, due: null }]], [["missing"]]],
      view: { name: "page", prop: [] },
    })
  })

  test("does not unfold objects that are shared at every level", async () => {
    let value = []
    for (let level = 0; level < 100; level++) value = [value, value]
    expect((await pageWith(value)).html.length).toBeLessThan(2000)
  })
})
