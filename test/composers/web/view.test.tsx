// @vitest-environment happy-dom
import createDot from "dotwire"
import { h, raw } from "dotwire/el"
import { plugin } from "dotwire/plugin"
import { renderToString } from "dotwire/render"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import { view } from "dotwire/view"
import { describe, expect, test, vi } from "vitest"
import { deferred } from "../../support/async.js"

function create(state = {}) {
  const errors = []
  const dot: any = createDot()
    .add(view)
    .add(store(state))
    .add(plugin)
    .add(settle({ onError: (error) => errors.push(error) }))
  document.body.innerHTML = "<div></div>"
  const box = document.body.firstElementChild
  const set = (...values) => dot.settle(() => dot.set(...values))
  const show = (draw) => (dot.view("page", draw), dot.mount(box, "page"))
  return { dot, box, errors, set, show }
}

describe("a view", () => {
  test("is an event whose node draws with its props, its argument and the state of that time", () => {
    const { dot } = create({ word: "early" })
    dot.view("line", (prop, arg, self) => [...prop, arg.n, self.get("word")].join())
    const node = dot.line("a", { n: 1 })
    dot.set("word", "late")
    expect(renderToString(node)).toBe("a,1,late")
  })

  test("redraws once for a tick, and only for a path that it read last", async () => {
    const { dot, box, set, show } = create({ which: "a", a: 1, b: 2 })
    const draw = vi.fn(() => dot.get(dot.get("which")))
    show(draw)
    await set("b", 3)
    expect(draw).toHaveBeenCalledTimes(1)
    dot.set("a", 4)
    await set("which", "b")
    await set("a", 5)
    expect([box.textContent, draw.mock.calls.length]).toEqual(["3", 2])
  })

  test("changing one task among 1,000 redraws that task's view alone", async () => {
    const ids = Array.from({ length: 1000 }, (_, index) => `t.${index}`)
    const { dot, set, show } = create({ ids, tasks: Object.fromEntries(ids.map((id) => [id, id])) })
    const drawn = []
    dot.view(
      "task",
      ([id]) => (drawn.push(id), (<li id={["task", id]}>{dot.get(["tasks", id])}</li>)),
    )
    show(
      () => (
        drawn.push("list"),
        (<ul>{dot.get("ids").map((id) => dot.task(id, { wide: true }))}</ul>)
      ),
    )

    drawn.length = 0
    await set(["tasks", "t.500"], "changed")
    expect([drawn, dot.elFind("task", "t.500").textContent]).toEqual([["t.500"], "changed"])
    await set("ids", ids.toReversed())
    expect(drawn).toEqual(["t.500", "list"])
  })

  test("runs again for another argument, and not at all once its parent drops it", async () => {
    const { dot, box, set, show } = create({ item: { date: new Date(1) } })
    const inner = vi.fn((_prop, date) => dot.get("item").date && date.getTime())
    dot.view("inner", inner)
    show(() => dot.get("item") && dot.inner(dot.get("item.date")))
    await set("item.date", new Date(2))
    expect(box.textContent).toBe("2")
    await set("item", null)
    expect([box.textContent, inner.mock.calls.length]).toEqual(["", 2])
  })

  test("shows its fallback while its event is pending, and if that fails", async () => {
    const { dot, box, errors } = create({ text: "old" })
    dot.any("load", async (_prop, { promise }) => dot.set("text", await promise))
    dot.view("slow", () => dot.get("text"), { until: "load", fallback: "wait" })
    dot.mount(box, "slow")

    for (const [end, shown] of [
      ["reject", "wait"],
      ["resolve", "new"],
    ]) {
      const gate = deferred()
      dot.load(gate)
      await vi.waitFor(() => expect(box.textContent).toBe("wait"))
      gate[end]("new")
      await dot.settle()
      expect(box.textContent).toBe(shown)
    }
    expect(errors).toEqual(["new"])
  })

  test("refuses bad arguments", () => {
    const { dot, box } = create()
    dot.view("page", () => null)
    expect(() => dot.view("page", () => null)).toThrow(/already/)
    expect(() => dot.view("other")).toThrow(/must be a function/)
    expect(() => dot.view("other", () => null, { fallback: "" })).toThrow(/needs until/)
    expect(() => dot.mount(null, "page")).toThrow(/container/)
    expect(() => dot.mount(box, "other")).toThrow(/No view is named "other"/)
  })
})

describe("patching", () => {
  test("a swap among 100 keyed rows moves two", async () => {
    const order = Array.from({ length: 100 }, (_, index) => index)
    const { dot, box, set, show } = create({ order })
    show(() => dot.get("order").map((key) => <p key={key}>{key}</p>))
    const rows = [...box.children]
    const moves = vi.spyOn(box, "insertBefore")
    const swapped = order.with(1, 98).with(98, 1)
    await set("order", swapped)
    expect([...box.children].map((row) => rows.indexOf(row))).toEqual(swapped)
    expect(moves).toHaveBeenCalledTimes(2)
  })

  test("what was entered stays until its prop changes", async () => {
    const { dot, box, set, show } = create({ value: "a", error: "" })
    show(() => {
      const value = dot.get("value")
      return [
        dot.get("error") && <p />,
        <input value={value} />,
        <textarea value={value} />,
        <input defaultValue={value} />,
        <select value={value}>
          <optgroup>
            <option>a</option>
            <option>b</option>
            <option>typed</option>
          </optgroup>
        </select>,
        <input type="checkbox" checked={value === "a"} />,
      ]
    })
    const fields: any[] = [...box.children]
    const checkbox = fields.pop()
    for (const field of fields) field.value = "typed"
    checkbox.checked = true
    await set("error", "shown")
    expect(fields.map(({ value }) => value)).toEqual(["typed", "typed", "typed", "typed"])
    await set("value", "b")
    expect([...fields.map(({ value }) => value), checkbox.checked]).toEqual([
      "b",
      "b",
      "typed",
      "b",
      false,
    ])
  })

  test("an element that goes to another parent gets the focus back by its id", async () => {
    const { dot, set, show } = create({ at: 0 })
    show(() => [0, 1].map((at) => <p>{at === dot.get("at") && <button id="card" />}</p>))
    dot.elFind("card").focus()
    await set("at", 1)
    expect(document.activeElement).toBe(document.querySelector("p + p > button"))
  })

  test("listeners and refs follow the props", async () => {
    const { dot, box, set, show } = create({ step: 1 })
    const seen = []
    const holder = { current: null }
    const ref = (element) => seen.push(element?.isConnected ?? null)
    const unmount = show(() => {
      const step = dot.get("step")
      return (
        <button ref={ref} onDblClick={step < 3 && (() => seen.push(step))}>
          <b ref={holder} />
        </button>
      )
    })
    for (const step of [1, 2, 3]) {
      await set("step", step)
      box.firstChild.dispatchEvent(new Event("dblclick"))
    }
    expect(holder.current).toBe(box.querySelector("b"))
    unmount()
    expect([seen, holder.current]).toEqual([[true, 1, 2, null], null])
  })

  test("the document's parts go to the document, and its attributes leave with them", async () => {
    const { dot, box, set, show } = create({ name: "a" })
    const Name = () => dot.get("name")
    const unmount = show(() => (
      <html lang="en">
        <head>
          <title>
            <Name />
          </title>
          <meta />
        </head>
        <body class="x">text</body>
      </html>
    ))
    await set("name", "b")
    expect([
      box.innerHTML,
      document.title,
      document.documentElement.lang,
      document.body.className,
    ]).toEqual(["text", "b", "en", "x"])
    unmount()
    expect([document.documentElement.lang, document.body.className]).toEqual(["", ""])
  })

  test("a failure is reported, and the rest is drawn", async () => {
    const { dot, box, errors, set, show } = create({ url: "/fine" })
    const Fussy = () => (dot.get("url")[0] === "/" ? "kept" : JSON.parse("{"))
    show(() => [
      <a href={dot.get("url")} title="t" />,
      <Fussy />,
      {},
      h("a b"),
      <script>run()</script>,
    ])
    await dot.settle()
    expect(errors.splice(0).map(({ code }) => code)).toEqual(Array(3).fill("DOT_INVALID"))
    await set("url", "javascript:run()")
    expect(box.innerHTML).toBe('<a title="t"></a>kept<script></script>')
    expect(errors.map(({ message }) => message).join()).toMatch(/script URL.*JSON/)
  })

  test("a view that writes what it reads ends in an error", async () => {
    const { dot, errors, show } = create({ count: 0 })
    show(() => void dot.set("count", dot.get("count") + 1))
    await dot.settle()
    expect(errors).toMatchObject([{ code: "DOT_LIMIT" }])
  })
})

describe("mounting", () => {
  test("adopts the server's nodes, and mends what differs", async () => {
    const { dot, box, set, show } = create({ name: "Ada" })
    box.innerHTML = ' <!-- note --><p class="old">Hi Ada<b>x</b>y</p><i>stale</i>'
    const [paragraph, bold] = box.querySelectorAll("p, b")
    show(() => [
      <p class="new">
        Hi {dot.get("name")}
        {raw("<b>x</b>y")}
      </p>,
      <hr />,
    ])
    await set("name", "Grace")
    expect(box.innerHTML).toBe('<p class="new">Hi Grace<b>x</b>y</p><hr>')
    expect([box.firstChild === paragraph, box.querySelector("b") === bold]).toEqual([true, true])
  })

  test("unmounting frees every watcher", async () => {
    const { dot, box, set, show } = create({ ids: ["a", "b"], rows: {} })
    const { watch } = dot
    let watchers = 0
    dot.watch = (...values) => {
      const off = watch(...values)
      watchers++
      return () => (watchers--, off())
    }
    dot.view("row", ([id]) => <p>{dot.get("rows", id)}</p>)
    const unmount = show(() => <div>{dot.get("ids").map((id) => dot.row(id))}</div>)
    await set("ids", ["b", "c", "d"])
    expect(watchers).toBe(4)
    dot.set("rows.b", 1)
    unmount()
    await dot.settle()
    expect([watchers, box.innerHTML]).toEqual([0, ""])
  })

  test("a plugin's views and mounts go with it, and so does the composer", async () => {
    const dot: any = createDot()
      .add(store({ text: "a" }))
      .add(plugin)
    const { get } = dot
    const box = document.createElement("div")
    const loaded = await dot.plugin((scope) => {
      scope.add(view).view("page", () => scope.get("text"), { until: "load" })
      scope.mount(box, "page")
    })
    await dot.set("text", "b")
    await vi.waitFor(() => expect(box.textContent).toBe("b"))
    await loaded.dispose()
    expect([box.textContent, dot.page, dot.view, dot.get]).toEqual(["", undefined, undefined, get])
  })
})
