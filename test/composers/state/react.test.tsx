// @vitest-environment happy-dom
/** @jsxImportSource react */
import createDot from "dotwire"
import { listSubscriptions } from "dotwire/composer"
import { once } from "dotwire/once"
import { createHooks, DotProvider, useDot, useEvent, useStore } from "dotwire/react"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import { act, StrictMode, Suspense, use, useEffect } from "react"
import { createRoot, hydrateRoot } from "react-dom/client"
import { renderToString } from "react-dom/server"
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest"
import { deferred, sleep } from "../../support/async.js"

const create = (state = {}): any => createDot().add(store(state))
const Value = ({ path }) => <p>{String(useStore(path))}</p>
const within = (dot, children, props = {}) => (
  <StrictMode>
    <DotProvider dot={dot} {...props}>
      {children}
    </DotProvider>
  </StrictMode>
)

async function mount(dot, children) {
  const container = document.createElement("div")
  const root = createRoot(container)
  const show = (next, instance = dot) => act(async () => root.render(within(instance, next)))
  await show(children)
  return { container, show }
}

let warnings
beforeEach(() => {
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true)
  warnings = vi.spyOn(console, "error")
})
afterEach(() => {
  const { calls } = warnings.mock
  vi.unstubAllGlobals().restoreAllMocks()
  expect(calls).toEqual([])
})

describe("useStore", () => {
  test("redraws a component only when the value at its path changes", async () => {
    const dot = create({ user: { name: "Ada", city: "Oslo" } })
    const drawn = new Set()
    const Field = ({ name }) => (drawn.add(name), (<p>{String(useStore(["user", name]))}</p>))
    const { container } = await mount(
      dot,
      ["name", "city"].map((name) => <Field key={name} name={name} />),
    )
    const redrawnBy = async (path, value) => {
      drawn.clear()
      await act(() => dot.set(path, value))
      return [...drawn]
    }

    expect(await redrawnBy("user.city", "Lima")).toEqual(["city"])
    expect(await redrawnBy("user", { name: "Bo", city: "Lima" })).toEqual(["name"])
    expect(await redrawnBy("other", 1)).toEqual([])
    expect(container.textContent).toBe("BoLima")
  })

  test("follows a new path and a new instance, and reads braces as they are", async () => {
    const [first, second] = [create({ a: 1, "{b}": 2 }), create({ "{b}": 3 })]
    const { container, show } = await mount(first, <Value path="a" />)
    await show(<Value path="{b}" />)
    await act(() => first.set("{b}", 4))
    expect(container.textContent).toBe("4")
    await show(<Value path="{b}" />, second)
    await act(() => second.delete("{b}"))
    expect(container.textContent).toBe("undefined")
  })

  test("gives the whole state without a path, and sees a write made while mounting", async () => {
    const dot = create()
    const Writer = () => {
      const instance: any = useDot()
      useEffect(() => void instance.set("a", 1), [])
      return null
    }
    const Whole = () => JSON.stringify(useStore())
    const { container } = await mount(dot, [<Writer key="1" />, <Whole key="2" />])
    expect(container.textContent).toBe('{"a":1}')
  })

  test("keeps one watcher across redraws, and none after unmounting", async () => {
    const dot = create({ a: 1 })
    const { watch } = dot
    let [added, removed] = [0, 0]
    dot.watch = (...values) => {
      const off = (added++, watch(...values))
      return () => (removed++, off())
    }
    const { show } = await mount(dot, <Value path={["a"]} />)
    const before = added
    await show(<Value path={["a"]} />)
    expect([added, added - removed]).toEqual([before, 1])
    await show(null)
    expect(removed).toBe(added)
  })
})

describe("useEvent", () => {
  test("calls the latest listener once, gives its result, and goes with the component", async () => {
    const dot = createDot()
    const heard = []
    const Ear = ({ id, label }) => {
      useEvent("ask", id, (prop, arg) => (heard.push([label, prop, arg]), label))
      return null
    }
    const { show } = await mount(dot, <Ear id={1} label="old" />)
    const listeners = listSubscriptions(dot)
    await show(<Ear id={1} label="new" />)
    expect(listSubscriptions(dot)[0]).toBe(listeners[0])
    expect(dot("ask", 1, true)).toBe("new")

    await show(<Ear id={2} label="moved" />)
    for (const path of [["1"], ["2"], ["2", "below"]]) dot("ask", path)
    expect(heard).toEqual([
      ["new", ["1"], true],
      ["moved", ["2"], undefined],
    ])
    await show(null)
    expect(listSubscriptions(dot)).toEqual([])
  })

  test("takes any and listener options, and hears a child's first effect", async () => {
    const dot = createDot().add(once)
    const heard = []
    const Child = () => void useEffect(() => void dot("ready", "child"), [])
    const Parent = () => {
      useEvent("ready", (prop) => void heard.push(prop), { any: true })
      useEvent("tick", () => void heard.push("tick"), { once: true } as any)
      return <Child />
    }
    const { show } = await mount(dot, <Parent />)
    // StrictMode runs the child's effect twice.
    expect(heard.splice(0)).toEqual([["child"], ["child"]])
    dot("tick")
    await show(<Parent />)
    dot("tick")
    expect(heard).toEqual(["tick"])
  })
})

describe("server rendering", () => {
  async function hydrate(html, app, before?) {
    const container = document.createElement("div")
    container.innerHTML = html
    const nodes = [...container.querySelectorAll("p")]
    await act(async () => {
      hydrateRoot(container, app, { onRecoverableError: console.error })
      before?.()
    })
    const kept = () => nodes.every((node) => container.contains(node))
    return { container, kept }
  }

  test("a render after settle hydrates with no warning and no node replaced", async () => {
    const server = create({ title: "" }).add(settle)
    server.on("load", () => sleep(1).then(() => server.set("title", "Loaded")))
    server("load")
    await server.settle()
    const html = renderToString(within(server, <Value path="title" />))
    expect(html).toBe("<p>Loaded</p>")

    const browser = create(structuredClone(server.get()))
    const { container, kept } = await hydrate(html, within(browser, <Value path="title" />))
    await act(() => browser.set("title", "Changed"))
    expect([container.textContent, kept()]).toEqual(["Changed", true])
  })

  test("a part that hydrates late is not upset by a write before it", async () => {
    const { promise, resolve } = deferred()
    const Late = ({ wait }) => (wait && use(wait), (<Value path="a" />))
    const app = (dot, wait?) =>
      within(
        dot,
        <Suspense>
          <Late wait={wait} />
        </Suspense>,
      )
    const dot = create({ a: 1 })
    const { container, kept } = await hydrate(renderToString(app(dot)), app(dot, promise))
    await act(() => dot.set("a", 2))
    await act(async () => resolve())
    expect([container.textContent, kept()]).toEqual(["2", true])
  })

  test("serverState covers a write from before hydration", async () => {
    const dot = create({ a: 1 })
    const app = within(dot, <Value path="a" />, { serverState: dot.get() })
    const { container, kept } = await hydrate(renderToString(app), app, () => dot.set("a", 2))
    expect([container.textContent, kept()]).toEqual(["2", true])
  })

  test("a server reads the state of the moment, and registers nothing", () => {
    vi.stubGlobal("document", undefined)
    const dot = create({ a: 1 })
    const Loader = () => {
      useEvent("ask", () => {})
      dot.set("a", 2)
      return <Value path="a" />
    }
    expect(renderToString(within(dot, <Loader />))).toBe("<p>2</p>")
    expect(listSubscriptions(dot)).toEqual([])
  })
})

test("createHooks gives the same provider and hooks", () => {
  expect(createHooks()).toEqual({ DotProvider, useDot, useStore, useEvent })
})

test("misuse names what is missing", () => {
  const Deaf = () => void useEvent("ask" as any)
  expect(() => renderToString(<Value path="a" />)).toThrow("useStore needs a <DotProvider")
  expect(() => renderToString(within(undefined, null))).toThrow("needs an instance")
  expect(() => renderToString(within(createDot(), <Value path="a" />))).toThrow("dot.add(store)")
  expect(() => renderToString(within(createDot(), <Deaf />))).toThrow("must be a function")
  const Vague = () => void useEvent("ask", () => {}, { any: "false" as any })
  expect(() => renderToString(within(createDot(), <Vague />))).toThrow("any must be true or false")
})
