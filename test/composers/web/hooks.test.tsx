// @vitest-environment happy-dom
import { renderToString } from "dotwire/render"
import { ErrorBoundary, useEffect, useId, useRef, useState } from "dotwire/view"
import { describe, expect, test, vi } from "vitest"
import { deferred } from "../../support/async.js"
import { createMount } from "./mounting.js"
import { bodyOf, createSite, home } from "./site.js"

function Counter({ name }) {
  const [count, setCount] = useState(() => 0)
  const twice = () => [1, 2].forEach(() => setCount((latest) => latest + 1))
  return (
    <button id={name} onClick={twice}>
      {name + count}
    </button>
  )
}

function Logged({ log, name, on = undefined, children = undefined }) {
  const ref = useRef<HTMLElement>(null)
  useEffect(() => {
    log.push(`+${name} ${ref.current.isConnected}`)
    return () => log.push(`-${name}`)
  }, [on])
  return <p ref={ref}>{children}</p>
}

describe("state", () => {
  test("belongs to each use, follows its key, and ends with it", async () => {
    const { dot, box, set, click, show } = createMount({ names: ["a", "b"] })
    show(() => dot.get("names").map((name) => <Counter key={name} name={name} />))
    await click("#a")
    await set("names", ["b", "a"])
    expect(box.textContent).toBe("b0a2")
    await set("names", ["b"])
    await set("names", ["b", "a"])
    expect(box.textContent).toBe("b0a0")
  })

  test("the same value redraws nothing, and nor does a write after unmounting", async () => {
    const { dot, show } = createMount()
    let write
    const draw = vi.fn(() => void ([, write] = useState(1)))
    const unmount = show(draw)
    await dot.settle(() => write(1))
    unmount()
    await dot.settle(() => write(2))
    expect(draw).toHaveBeenCalledTimes(1)
  })

  test("on a server it is the initial one, and no effect runs", () => {
    const log = []
    const html = renderToString([<Counter name="a" />, <Logged log={log} name="b" />])
    expect([html, log]).toEqual(['<button id="a">a0</button><p></p>', []])
  })

  test("a slow view may use hooks, and its effects end while it shows its fallback", async () => {
    const { dot, box, errors, show } = createMount()
    const log = []
    dot.any("load", (_prop, { promise }) => promise)
    const draw = () => (useEffect(() => () => log.push("end"), []), "ready")
    dot.view("slow", draw, { until: "load", fallback: "wait" })
    for (const isFirst of [true, false]) {
      const gate = deferred()
      dot.load(gate)
      if (isFirst) show(() => dot.slow())
      await vi.waitFor(() => expect(box.textContent).toBe("wait"))
      gate.resolve()
      await dot.settle()
    }
    expect([box.textContent, log, errors]).toEqual(["ready", ["end"], []])
  })
})

describe("an effect", () => {
  test("runs in place, children first, again for a dependency, and cleans up", async () => {
    const { dot, set, show } = createMount({ on: 1, other: 1 })
    const log = []
    const unmount = show(() => (
      <Logged log={log} name="outer">
        <Logged log={log} name="inner" on={dot.get("on")} />
        {dot.get("other")}
      </Logged>
    ))
    await set("other", 2)
    await set("on", 2)
    unmount()
    expect(log.join()).toBe("+inner true,+outer true,-inner,+inner true,-outer,-inner")
  })

  test("ends with its plugin, whose view is drawn anew when it is loaded again", async () => {
    const { dot, box, errors, show } = createMount()
    const log = []
    const first = await dot.plugin((scope) => {
      scope.view("widget", () => [useRef(0).current, <Logged log={log} name="a" />])
    })
    show(() => dot.widget())
    await dot.settle(() => first.dispose())
    expect([box.innerHTML, log]).toEqual(["", ["+a true", "-a"]])

    await dot.plugin((scope) => void scope.view("widget", () => useState("second")[0]))
    await dot.settle()
    expect([box.innerHTML, errors]).toEqual(["second", []])
  })

  test("that fails, or whose clean-up does, is reported and stops no other", async () => {
    const { dot, errors, show } = createMount()
    const log = []
    show(() => {
      useEffect(() => void JSON.parse("{"))
      useEffect((async () => Promise.reject("late")) as any)
      useEffect(() => () => JSON.parse("["))
      useEffect(() => () => log.push("cleaned"))
    })()
    await dot.settle()
    expect([errors.length, log]).toEqual([3, ["cleaned"]])
  })

  test("that sets its own state without end is stopped", async () => {
    const { dot, errors, show } = createMount()
    show(() => {
      const [count, setCount] = useState(0)
      useEffect(() => setCount(count + 1))
    })
    await dot.settle()
    expect(errors).toMatchObject([{ code: "DOT_LIMIT" }])
  })
})

describe("misuse", () => {
  test.for([() => useState(0), () => useEffect(() => {}), () => useRef(0), useId])(
    "hook %# outside a component",
    (use) => expect(use).toThrow(/works only while a component or a view is drawn/),
  )

  test.for<[() => unknown, () => unknown, string]>([
    [() => useState(0), () => useRef(0), "page called useRef where it called useState"],
    [() => useId(), () => null, "page called no hook where it called useId"],
    [() => null, () => useId(), "page called useId where it called no hook"],
    [() => null, () => useEffect(null), "must be a function"],
    [() => null, () => useEffect(() => {}, 1 as any), "must be an array"],
  ])("change %# is named", async ([before, after, message]) => {
    const { dot, errors, set, show } = createMount({ late: false })
    show(() => void (dot.get("late") ? after() : before()))
    await set("late", true)
    expect(errors).toMatchObject([
      { code: "DOT_INVALID", message: expect.stringContaining(message) },
    ])
  })
})

const Named = () => <i id={useId()} />
const Broken = (): never => {
  throw new Error("broken")
}
const sorry = (error) => <b class="sorry">{error.message}</b>

describe("ids", () => {
  test("differ for each use, and are those of the server", () => {
    const { dot, box, show } = createMount()
    dot.view("slow", () => <Named />, { until: "load" })
    const tree = [
      <Named />,
      dot.slow(),
      <noscript>
        <Named />
      </noscript>,
      <ErrorBoundary fallback={() => <Named />}>
        <Named />
        <Broken />
        <Named />
      </ErrorBoundary>,
      <Named />,
    ]
    vi.spyOn(console, "error").mockImplementationOnce(() => {})
    const html = renderToString(tree).replace(/<noscript>.*<\/noscript>/, "<noscript></noscript>")
    show(() => tree)
    expect([box.innerHTML, new Set(html.match(/id="[^"]+"/g)).size]).toEqual([html, 4])
  })

  test("around a streamed part stay as they were, so only that part is sent", async () => {
    const { get } = home(
      (dot) => {
        dot.any("load", () => new Promise((resolve) => setTimeout(resolve, 20)))
        dot.view("slow", () => <Named />, { until: "load" })
        dot.load()
        return [dot.slow(), <Named />]
      },
      { stream: true },
    )
    const { html } = await get("/")
    expect([html.includes("$dotwire(0,"), html.includes('$dotwire("body"')]).toEqual([true, false])
  })
})

describe("an error boundary", () => {
  test("shows its fallback for a later failure, and its children after retry", async () => {
    const { dot, box, errors, set, click, show } = createMount({ ok: true })
    const log = []
    const Fussy = () => (dot.get("ok") ? "fine" : Broken())
    show(() => [
      <ErrorBoundary fallback={(_error, retry) => <button onClick={retry} />}>
        <Logged log={log} name="a">
          <Fussy />
        </Logged>
      </ErrorBoundary>,
      "after",
    ])
    await set("ok", false)
    await click("button")
    await set("ok", true)
    expect([box.innerHTML, errors.length]).toEqual(["<button></button>after", 2])
    await click("button")
    expect([box.innerHTML, log]).toEqual(["<p>fine</p>after", ["+a true", "-a", "+a true"]])
  })

  test("covers effects and attributes, and leaves its fallback's failure to the one above", async () => {
    const { dot, box, show } = createMount()
    const Late = () => void useEffect(Broken)
    show(() => [
      <ErrorBoundary fallback={() => "effect,"} children={<Late />} />,
      <ErrorBoundary fallback={() => "url,"} children={<a href="javascript:run()" />} />,
      <ErrorBoundary fallback={() => "outer"}>
        <ErrorBoundary fallback={() => <Broken />} children={<Broken />} />
      </ErrorBoundary>,
    ])
    await dot.settle()
    expect(box.innerHTML).toBe("effect,url,outer")
  })

  test.for([
    ["at once", <Broken />],
    ["after a node like the next one", [<b title="first" />, <b title="second" />, <Broken />]],
  ])("hydrates to the server's page when its children fail %s", async ([, children]) => {
    const tree = [<ErrorBoundary fallback={sorry} children={children} />, <b id="after" />]
    const { get, failures } = home(() => tree)
    const page = (await get("/")).html
    const html = bodyOf(page)
    const { dot, box, show } = createMount()
    box.innerHTML = html
    dot.state.handover = JSON.parse(/data-dotwire>(.*?)<\/script>/.exec(page)[1]).handover
    const served = box.lastChild
    show(() => tree)
    expect(box.lastChild).toBe(served)
    expect(html).toBe('<b class="sorry">broken</b><b id="after"></b>')
    expect([box.innerHTML, failures.length]).toEqual([html, 1])
  })

  test.for([true, false])(
    "leaves nothing of a page that failed on one side: %s",
    async (isServer) => {
      const tree = (fails: boolean) => (
        <ErrorBoundary fallback={sorry}>{fails ? <Broken /> : <b id="fine" />}</ErrorBoundary>
      )
      const page = (await home(() => tree(isServer)).get("/")).html
      const { dot, box, show } = createMount()
      box.innerHTML = bodyOf(page)
      dot.state.handover = JSON.parse(/data-dotwire>(.*?)<\/script>/.exec(page)[1]).handover
      show(() => tree(!isServer))
      expect(box.innerHTML).toBe(isServer ? '<b id="fine"></b>' : '<b class="sorry">broken</b>')
    },
  )

  test("on a server takes back its children's head, and covers a slow view, reported once", async () => {
    const setup = (dot) => {
      dot.any("load", () => new Promise((resolve) => setTimeout(resolve, 20)))
      dot.view("slow", Broken, { until: "load", fallback: "wait" })
      dot.controller("home", { route: "/" }, () => {
        dot.load()
        return (
          <ErrorBoundary fallback={sorry}>
            <title>Lost</title>
            <body class="lost" />
            {dot.slow()}
          </ErrorBoundary>
        )
      })
    }
    const [whole, streamed] = [createSite(setup), createSite(setup, { stream: true })]
    const { html, status } = await whole.get("/")
    expect([status, bodyOf(html), /lost/i.test(html)]).toEqual([
      200,
      '<b class="sorry">broken</b>',
      false,
    ])
    expect((await streamed.get("/")).html).toMatch(/wait.*\$dotwire\("body","\\u003cb class/)
    expect([whole.failures.length, streamed.failures.length]).toEqual([1, 1])
  })

  test("needs a fallback", () => {
    expect(() => renderToString(<ErrorBoundary fallback={undefined} />)).toThrow(/fallback/)
  })
})
