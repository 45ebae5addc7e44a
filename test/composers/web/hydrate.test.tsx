// @vitest-environment happy-dom
import createDot from "dotwire"
import { controller, hydrate, redirect } from "dotwire/controller"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest"
import { deferred } from "../../support/async.js"
import { createSite } from "./site.js"

let fullLoads: string[]

beforeEach(() => {
  fullLoads = []
  for (const name of ["assign", "replace", "reload"] as const) {
    vi.spyOn(location, name).mockImplementation(
      (url = "") => void fullLoads.push(`${name} ${url && new URL(url).pathname}`.trim()),
    )
  }
})
afterEach(() => void vi.restoreAllMocks())

function shared(dot, runs = []) {
  dot.view("slowPage", () => "there", { until: "load", fallback: "none" })
  dot.view("page", ([name], arg) => (
    <h1 id="title">{[name, dot.get("text"), arg?.error].filter(Boolean).join(" ")}</h1>
  ))
  dot.controller(
    "home",
    { route: "/" },
    async () => (runs.push("home"), await dot.set("text", "loaded"), dot.page("home")),
  )
  dot.controller(
    "plain",
    { route: "/plain" },
    () => (runs.push("plain"), (<button onClick={() => runs.push("click")} />)),
  )
  dot.controller("other", { route: "/other" }, (_prop, { query }) =>
    dot.page(query.get("q") ?? "other"),
  )
  dot.controller(
    "private",
    { route: "/private", server: true },
    () => (runs.push("private"), dot.page("private")),
  )
}

const site = createSite((dot) => {
  shared(dot)
  dot.any("load", async (_prop, query) => {
    if (query.has("fail")) throw await dot.set("notice", "failed")
  })
  dot.controller(
    "slowly",
    { route: "/slow" },
    (_prop, { query }) => (dot.load(query), dot.slowPage()),
  )
  dot.controller("static", { route: "/static" }, () => <h1>static</h1>)
  dot.controller("file", { route: "/file" }, () => new Response("file"))
  dot.controller("post", { route: "/post", method: "POST" }, (_prop, { form }) =>
    form.get("as") === "text"
      ? new Response("<b>refused</b>", { status: 403 })
      : [<title>Sent</title>, <h1>sent</h1>],
  )
})

async function open(
  path: string,
  setup = (_dot): unknown => undefined,
  edit = (html: string) => html,
) {
  const { html } = await site.get(path)
  history.replaceState(null, "", path)
  document.body.innerHTML = edit(/<body>(.*)<\/body>/.exec(html)?.[1] ?? html)
  vi.spyOn(globalThis, "fetch").mockImplementation((url, init) =>
    site.handler(new Request(url, init)),
  )

  const [runs, errors] = [[], []]
  const dot: any = createDot()
    .add(controller)
    .add(plugin)
    .add(settle({ onError: (error) => errors.push(error) }))
  shared(dot, runs)
  await setup(dot)
  const first = document.body.firstChild
  const router = await hydrate(dot)
  onTestFinished(router.stop)

  // Gives whether the router took the event, which then never reaches the browser's own handling.
  async function act(html: string, init = {}) {
    const box = document.body.appendChild(document.createElement("div"))
    box.innerHTML = html
    const form = box.querySelector("form")
    const event = form
      ? new SubmitEvent("submit", {
          bubbles: true,
          cancelable: true,
          submitter: box.querySelector("button"),
        })
      : new MouseEvent("click", { bubbles: true, cancelable: true, ...init })
    let taken: boolean
    addEventListener(event.type, () => ((taken = event.defaultPrevented), event.preventDefault()), {
      once: true,
    })
    ;(form ?? box.querySelector("a")).dispatchEvent(event)
    await dot.settle()
    box.remove()
    return taken
  }
  return { dot, router, runs, errors, first, act }
}

const shown = () => [location.pathname + location.search, document.body.textContent]

describe("taking over", () => {
  test("restores the store and adopts a view without running its controller", async () => {
    const { dot, runs, first } = await open("/")
    await dot.settle(() => dot.set("text", (text) => `${text} again`))
    expect([document.body.innerHTML, runs]).toEqual(['<h1 id="title">home loaded again</h1>', []])
    expect(document.body.firstChild).toBe(first)
  })

  test("runs the controller of any other node again", async () => {
    const { runs, first } = await open("/plain")
    ;(first as HTMLElement).click()
    expect(runs).toEqual(["plain", "click"])
  })

  test("leaves a page of the server's as it is, until the next", async () => {
    const { router, first } = await open("/static")
    expect(document.body.firstChild).toBe(first)
    await router.navigate("/other")
    expect([shown(), first.isConnected]).toEqual([["/other", "other"], false])
  })

  test("draws an app that no server rendered", async () => {
    const { runs } = await open("/", undefined, () => "Loading")
    expect([shown(), runs]).toEqual([["/", "home loaded"], ["home"]])
  })

  test.for([
    ["[{", "DOT_FORMAT"],
    ["null", "DOT_FORMAT"],
    ["{}", "DOT_FORMAT"],
    ['[{"version":1},2]', "DOT_VERSION"],
    ['{"version":2}', "DOT_VERSION"],
  ])("refuses the state %s", async ([text, code]) => {
    const edit = () => `<script type="application/json" data-dotwire>${text}</script>`
    await expect(open("/", undefined, edit)).rejects.toMatchObject({ code })
  })

  test.for([
    ["/other", ["/other", "other"], []],
    ["/unknown", ["/first", "Not Found"], ["replace /unknown"]],
  ] as const)("follows the first controller's redirect to %s", async ([path, page, loads]) => {
    await open("/first", (dot) =>
      dot.controller("first", { route: "/first" }, () => redirect(path)),
    )
    expect([shown(), fullLoads]).toEqual([page, loads])
  })

  test("a page from the server replaces a fallback, and state that only the last one had", async () => {
    const { dot, router } = await open("/slow?fail")
    await dot.set("local", "mine")
    expect([shown(), dot.get("notice")]).toEqual([["/slow?fail", "none"], "failed"])
    await router.navigate("/slow")
    await dot.settle()
    expect([shown(), dot.get()]).toEqual([["/slow", "there"], { local: "mine" }])
  })

  test("ends with the plugin that did it", async () => {
    const { dot, router, act } = await open("/")
    router.stop()
    const loaded = await dot.plugin(async (scope) => void (await hydrate(scope)))
    expect(await act('<a href="/other"></a>')).toBe(true)
    await loaded.dispose()
    expect([await act('<a href="/"></a>'), document.body.innerHTML]).toEqual([false, ""])
  })
})

describe("links", () => {
  test.for<[string, object?]>([
    ['<a href="/other"></a>', { ctrlKey: true }],
    ['<a href="/other"></a>', { button: 1 }],
    ['<a href="/other" target="_blank"></a>'],
    ['<a href="/other" download></a>'],
    ['<a href="/other" rel="external"></a>'],
    ['<p data-native><a href="/other"></a></p>'],
    ['<a href="http://localhost:1/other"></a>'],
    ['<a href="/unknown"></a>'],
    ['<a href="#title"></a>'],
    ['<form action="/other" method="dialog"></form>'],
    ['<form action="/other"><button data-native></button></form>'],
    ['<form action="/other" method="post"></form>'],
  ])("%s %j is left to the browser", async ([html, init]) => {
    const { act } = await open("/")
    expect([await act(html, init), shown()]).toEqual([false, ["/", "home loaded"]])
  })

  test("go on, and history goes back", async () => {
    const { act, dot } = await open("/")
    await act('<a href="/other#title"></a>')
    expect([shown(), document.activeElement.id]).toEqual([["/other", "other loaded"], "title"])
    history.back()
    await vi.waitFor(() => expect(shown()).toEqual(["/", "home loaded"]))
    await dot.settle()
  })

  test("the later of two wins, and the earlier is told", async () => {
    const gate = deferred()
    let signal
    const { router, errors } = await open("/", (dot) =>
      dot.controller(
        "slow",
        { route: "/slow" },
        async (_prop, { request }) => ((signal = request.signal), await gate.promise, "slow"),
      ),
    )
    const slow = router.navigate("/slow")
    await router.navigate("/other", { replace: true })
    gate.resolve()
    await slow
    expect([shown(), signal.aborted, errors]).toEqual([["/other", "other loaded"], true, []])
  })

  test("a controller of the server's is asked there; what cannot be drawn is a full load", async () => {
    const { router, runs } = await open("/other")
    await router.navigate("/private")
    expect([shown(), runs]).toEqual([["/private", "private"], []])
    for (const path of ["/file", "/unknown"]) await router.navigate(path)
    expect(fullLoads).toEqual(["assign /file", "assign /unknown"])
  })

  test("a failure is reported, and only a GET of a route falls back to a full load", async () => {
    const { router, dot, errors, act } = await open("/", (dot) => {
      dot.controller("loop", { route: "/loop" }, () => redirect("/loop"))
      dot.controller("fail", { route: "/fail", method: "POST" }, () => undefined)
    })
    await router.navigate("/loop")
    await router.navigate("javascript:run()")
    await act('<form method="post" action="/fail"></form>')
    await dot.settle()
    expect(errors.map(({ code }) => code)).toEqual(["DOT_LIMIT", "DOT_INVALID", "DOT_INVALID"])
    expect(fullLoads).toEqual(["assign /loop"])
  })
})

describe("forms", () => {
  test("a GET puts its fields, and its button's, in the query", async () => {
    const { act } = await open("/other")
    await act(
      '<form action="/"><input name="a" value="1"><button formaction="/other?x" name="q" value="b c"></button></form>',
    )
    expect(shown()).toEqual(["/other?a=1&q=b+c", "b c"])
  })

  test("a controller here answers a post with a page, a redirect or nothing", async () => {
    const { act } = await open("/other", (dot) =>
      dot.controller(
        "save",
        { route: "/save", method: "POST" },
        (_prop, { form }) =>
          ({
            page: dot.page("form", { error: "wrong" }),
            nothing: new Response(null, { status: 204 }),
            redirect: redirect("/"),
          })[form.get("as")],
      ),
    )
    const post = (as) =>
      act(`<form method="POST" action="/save"><input name="as" value="${as}"></form>`).then(shown)
    expect(await post("page")).toEqual(["/other", "form wrong"])
    expect(await post("nothing")).toEqual(["/other", "form wrong"])
    expect(await post("redirect")).toEqual(["/", "home loaded"])
  })

  test("a server's answer that is no view is shown as it came, and text as text", async () => {
    const { act } = await open("/")
    await act('<form method="post" action="/post"></form>')
    expect([document.body.innerHTML, document.title]).toEqual([
      '<h1 tabindex="-1">sent</h1>',
      "Sent",
    ])
    await act('<form method="post" action="/post"><input name="as" value="text"></form>')
    expect(document.body.innerHTML).toBe("<pre>&lt;b&gt;refused&lt;/b&gt;</pre>")
  })
})

test.for([undefined, {}, createDot()])(
  "hydrate refuses what has no controller: %o",
  async (given) => {
    await expect(hydrate(given as any)).rejects.toThrow("hydrate takes an instance")
  },
)
