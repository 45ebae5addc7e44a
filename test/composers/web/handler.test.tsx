import { getEventListeners } from "node:events"
import { getRequestListener } from "@hono/node-server"
import createDot from "dotwire"
import { defineComposer } from "dotwire/composer"
import { controller, redirect } from "dotwire/controller"
import fetching from "dotwire/fetch"
import { plugin } from "dotwire/plugin"
import { createHandler } from "dotwire/render"
import { store } from "dotwire/store"
import fc from "fast-check"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { deferred, sleep, unhandledDuring } from "../../support/async.js"
import { serve } from "../../support/server.js"
import { bodyOf, createSite, home } from "./site.js"

const never = () => new Promise(() => {})

describe("a page", () => {
  test("is rendered once the events that its events started have finished", async () => {
    const { get } = createSite((dot) => {
      dot.any("first", async () => void (await sleep(2), dot("second")))
      dot.any("second", async () => dot.set("text", await sleep(2).then(() => "late")))
      dot.view("page", () => <p>{dot.get("text")}</p>)
      dot.controller("home", { route: "/" }, () => (dot.first(), dot.page()))
    })
    const { status, headers, html } = await get("/")
    expect([status, headers.get("content-type")]).toEqual([200, "text/html; charset=utf-8"])
    expect(bodyOf(html)).toBe("<p>late</p>")
  })

  test("puts the document's parts in their place", async () => {
    const page = (
      <html lang="en">
        <head>
          <title>First</title>
          <meta name="viewport" content="x" />
        </head>
        <body class="wide">
          <title>{"</title>"}</title>
          <svg>
            <title>Icon</title>
          </svg>
        </body>
      </html>
    )
    const { get } = home(() => page, {
      embed: false,
      head: <script src="/a.js" />,
      nonce: () => "n",
    })
    expect((await get("/")).html).toBe(
      '<!doctype html><html lang="en"><head><meta charset="utf-8"><script nonce="n" src="/a.js"></script>' +
        '<meta name="viewport" content="x"><title>&lt;/title&gt;</title></head>' +
        '<body class="wide"><svg><title>Icon</title></svg></body></html>',
    )
  })

  test("gets a new nonce each time", async () => {
    const { get } = home((_dot, _visit, { nonce }) => nonce, { nonce: true })
    const [first, second] = [bodyOf((await get("/")).html), bodyOf((await get("/")).html)]
    expect(first).toMatch(/^[\w+/]{24}$/)
    expect(first).not.toBe(second)
  })

  test("is rendered again while its views start events, up to a limit", async () => {
    const { get, failures } = createSite(
      (dot) => {
        dot.any("more", async () => dot.set("count", (await sleep(1), dot.get("count") ?? 0) + 1))
        dot.view("page", ([most]) => {
          const count = dot.get("count") ?? 0
          if (count < Number(most)) dot.more()
          return count
        })
        dot.controller("home", { route: "/:most" }, (_prop, { params }) => dot.page(params.most))
      },
      { limit: 4 },
    )
    expect([bodyOf((await get("/3")).html), failures]).toEqual(["3", []])
    expect(bodyOf((await get("/99")).html)).toBe("3")
    expect(failures).toMatchObject([{ error: { code: "DOT_LIMIT" } }])
  })

  test("is rendered once if its views start nothing, and again if one writes to the store", async () => {
    let draws = 0
    const { get } = home((dot, { query }) => {
      dot.view("page", () => {
        const text = dot.get("text") ?? "first"
        if (query.has("write")) dot.set("text", "second")
        return (draws++, text)
      })
      return dot.page()
    })
    expect([bodyOf((await get("/")).html), draws]).toEqual(["first", 1])
    expect([bodyOf((await get("/?write")).html), draws]).toEqual(["second", 3])
  })

  test("has the headers that were added, a content type too", async () => {
    const { get } = home((_dot, { query, response }) => {
      for (const [name, value] of query) response.headers.set(name, value)
      return "page"
    })
    expect(Object.fromEntries((await get("/?etag=1")).headers)).toEqual({
      etag: "1",
      "content-type": "text/html; charset=utf-8",
    })
    expect((await get("/?content-type=text/xml")).headers.get("content-type")).toBe("text/xml")
  })

  test("has no body for HEAD", async () => {
    expect(await home(() => "text").get("/", { method: "HEAD" })).toMatchObject({
      status: 200,
      html: "",
    })
  })
})

describe("routes", () => {
  const routes = ["/files/*", "/:any/edit", "/tasks/:id", "/tasks/new", "/", "/café", "*"]
  const { get } = createSite((dot) => {
    routes.forEach((route, index) =>
      dot.controller(`c${index}`, { route }, (_prop, { params }) =>
        [route, ...Object.values(params)].join(" "),
      ),
    )
    dot.controller("post", { route: "/posts", method: "POST" }, () => "posted")
  })

  test.for([
    ["/", 200, "/"],
    ["/tasks/new", 200, "/tasks/new"],
    ["/tasks/a%2Fb.c", 200, "/tasks/:id a/b.c"],
    ["/tasks/edit", 200, "/tasks/:id edit"],
    ["/other/edit", 200, "/:any/edit other"],
    ["/files/a/b", 200, "/files/* a/b"],
    ["/caf%C3%A9", 200, "/café"],
    ["/tasks/", 404, "* tasks/"],
    ["/files", 404, "* files"],
    ["/tasks/%E0", 404, "* tasks/%E0"],
  ] as const)("%s", async ([path, status, text]) => {
    const response = await get(path)
    expect([response.status, bodyOf(response.html)]).toEqual([status, text])
  })

  test("a path of another method is a 405, and one of none a 404", async () => {
    const refused = await get("/", { method: "DELETE" })
    expect([refused.status, refused.headers.get("allow")]).toEqual([405, "GET, HEAD"])
    expect((await get("/posts")).status).toBe(405)
    expect(await get("/nowhere", { method: "POST" })).toMatchObject({
      status: 404,
      html: "Not Found",
    })
  })

  test("any route and path gives an answer or a coded error", async () => {
    const text = fc
      .array(fc.constantFrom("/", "/", ":", "*", "a", "%", "%2F", "__proto__", ".", "é"), {
        maxLength: 8,
      })
      .map((all) => all.join(""))
    await fc.assert(
      fc.asyncProperty(text, text, async (route, path) => {
        const site = createSite((dot) =>
          dot.controller("page", { route: `/${route}` }, () => "page"),
        )
        const { status } = await site.get(`/${path}`)
        if (status === 500)
          expect(site.failures).toMatchObject([{ error: { code: "DOT_INVALID" } }])
        else expect([200, 404]).toContain(status)
      }),
      { numRuns: 300 },
    )
  })
})

describe("a controller", () => {
  const create = (): any => createDot().add(controller).add(plugin)

  test("is an event that appends its name to the props", () => {
    const dot = create()
    dot.controller("page", {}, (prop) => prop)
    expect(dot.page("a")).toEqual(["a", "page"])
  })

  test("refuses bad options, and a taken name or route", () => {
    const dot = create()
    const define = (name, options) => () => dot.controller(name, options, () => "")
    define("home", { route: "/" })()
    for (const route of ["", "tasks", "/a/*/b", "/a?b", "/:", 7])
      expect(define("a", { route })).toThrow(/Invalid route/)
    expect(define("a", { method: "post" })).toThrow(/POST/)
    expect(define("a.b", {})).toThrow(/without dots/)
    expect(define("a", { path: "/" })).toThrow(/no option "path"/)
    expect(define("home", {})).toThrow(expect.objectContaining({ code: "DOT_NAME_TAKEN" }))
    expect(define("other", { route: "/" })).toThrow(/"home" serves GET \//)
  })

  test("goes with its plugin, route and all", async () => {
    const { get } = createSite(async (dot) => {
      const loaded = await dot
        .add(plugin)
        .plugin((scope) => void scope.controller("home", { route: "/" }, () => "old"))
      await loaded.dispose()
      dot.controller("home", { route: "/new" }, () => "new")
    })
    expect([(await get("/")).status, (await get("/new")).status]).toEqual([404, 200])
  })
})

describe("forms and responses", () => {
  const { get } = createSite(
    (dot, { response }) => {
      response.headers.append("set-cookie", "a=1")
      dot.controller(
        "add",
        { route: "/", method: "POST" },
        async (_prop, { form, request, response }) => {
          response.headers.append("set-cookie", "b=2")
          if (form.has("go")) return redirect(form.get("go"))
          if (form.has("fixed")) return Response.redirect("http://localhost/fixed")
          response.status = 422
          return form.get("title") ?? (await request.text())
        },
      )
    },
    { maxBytes: 500 },
  )
  const post = (body, headers?) => get("/", { method: "POST", body, headers, duplex: "half" })
  const urlencoded = { "content-type": "application/x-www-form-urlencoded" }

  test("both encodings are read, other bodies are left, and the status is the controller's", async () => {
    const multipart = new FormData()
    multipart.set("title", "Größe")
    for (const body of [multipart, new URLSearchParams({ title: "Größe" }), "Größe"]) {
      const { status, html } = await post(body)
      expect([status, bodyOf(html)]).toEqual([422, "Größe"])
    }
  })

  test("a redirect gets the added headers, and its address cannot add any", async () => {
    const { status, headers } = await post(new URLSearchParams({ go: "/é%20\r\nx: y" }))
    expect([status, headers.get("location")]).toEqual([303, "/%C3%A9%20%0D%0Ax:%20y"])
    expect(headers.getSetCookie()).toEqual(["a=1", "b=2"])
    expect((await post("fixed=1", urlencoded)).headers.getSetCookie()).toEqual(["a=1", "b=2"])
  })

  test("an endless form is a 413, and a broken one a 400", async () => {
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(100)) })
    expect((await post(endless, urlencoded)).status).toBe(413)
    expect((await post("a", { ...urlencoded, "content-length": "501" })).status).toBe(413)
    expect((await post("a", { "content-type": "multipart/form-data; boundary=x" })).status).toBe(
      400,
    )
  })
})

describe("setup", () => {
  const feature = (dot) => void dot.controller("home", { route: "/" }, () => "home")

  test("has its loads awaited before routing, and may be a defined composer", async () => {
    const late = createSite((dot) => void dot.add(sleep(2).then(() => ({ default: feature }))))
    const defined = createSite(defineComposer({ name: "app", setup: feature }))
    expect([(await late.get("/")).status, (await defined.get("/")).status]).toEqual([200, 200])
  })

  test.for<[string, (dot: any) => unknown]>([
    ["throws", () => JSON.parse("secret")],
    ["rejects", async (dot) => (feature(dot), JSON.parse("secret"))],
    ["fails to load a route", (dot) => void dot.add(Promise.reject(new Error("secret")))],
  ])("that %s is a 500", async ([, setup]) => {
    const { get, failures } = createSite(setup)
    expect(await get("/")).toMatchObject({ status: 500, html: "Internal Server Error" })
    expect(failures).toHaveLength(1)
  })

  test("bad options and a bad request are refused", async () => {
    for (const options of [
      { timeout: -1 },
      { limit: 0 },
      { embed: "a" },
      { nonce: "n" },
      { stream: 1 },
      { head: '<script src="/a.js"></script>' },
      { title: "" },
    ]) {
      expect(() => createHandler(feature, options as any)).toThrow(Object.keys(options)[0])
    }
    await expect(createHandler(feature)({} as any)).rejects.toThrow(/standard Request/)
  })
})

describe("failures", () => {
  const Broken = () => JSON.parse("secret")

  test.for<[string, () => unknown]>([
    ["throws", Broken],
    ["rejects", async () => Broken()],
    ["returns nothing", () => undefined],
    ["returns a view that throws", () => <Broken />],
  ])("a controller that %s is a 500 with no internals, reported once", async ([, run]) => {
    const { get, failures } = home(run)
    expect(await get("/")).toMatchObject({ status: 500, html: "Internal Server Error" })
    expect(failures).toHaveLength(1)
  })

  test("one that nobody awaited is reported, before or after the response", async () => {
    const late = deferred()
    const { get, failures } = home((dot) => {
      dot.any("fail", async () => Broken())
      dot.fail("early")
      void late.promise.then(() => void dot.fail("late"))
      return "page"
    })
    const unhandled = await unhandledDuring(async () => {
      expect((await get("/")).status).toBe(200)
      late.resolve()
      await vi.waitFor(() =>
        expect(failures.map(({ path }) => path)).toEqual(["fail.early", "fail.late"]),
      )
    })
    expect(unhandled).toEqual([])
  })

  test.for([
    ["?await", 500],
    ["", 200],
  ] as const)("a hanging listener is named in the time-out (%s)", async ([query, status]) => {
    let signal
    const { get, failures } = home(
      async (dot, { query }) => {
        signal = dot.state.signal
        dot.any("hang", never)
        const hanging = dot.hang("here")
        if (query.has("await")) await hanging
        return "page"
      },
      { timeout: 100 },
    )
    expect((await get(`/${query}`)).status).toBe(status)
    expect(failures).toMatchObject([
      { error: { code: "DOT_TIMEOUT", message: expect.stringContaining('"hang.here"') } },
    ])
    expect(signal.reason).toBe(failures[0].error)
  })

  test("the set-up and the controller share one deadline", async () => {
    const { get, failures } = createSite(
      async (dot) => {
        await sleep(200)
        dot.controller(
          "home",
          { route: "/" },
          async () => (await sleep(150), await sleep(50), "page"),
        )
      },
      { timeout: 300 },
    )
    expect((await get("/")).status).toBe(500)
    expect(failures).toMatchObject([{ error: { code: "DOT_TIMEOUT" } }])
  })

  test("go to the console by default, and when onError itself fails", async () => {
    const logged = vi.spyOn(console, "error").mockImplementation(() => {})
    onTestFinished(() => logged.mockRestore())
    for (const onError of [undefined, Broken, async () => Broken()]) {
      expect((await home(Broken, { onError }).get("/")).status).toBe(500)
    }
    await vi.waitFor(() => expect(logged).toHaveBeenCalledTimes(3))
    expect(logged.mock.calls[0][1]).toBe("GET / failed in home:")
  })
})

test("a signal that is first read after the client left, or after the deadline, is aborted", async () => {
  const states = []
  const { get, failures } = home((dot) => (states.push(dot.state), dot.state.signal.reason))
  expect((await get("/", { signal: AbortSignal.abort("left") })).status).toBe(499)
  await home((dot) => (states.push(dot.state), never()), { timeout: 10 }).get("/")
  expect(states.map(({ signal }) => signal.reason)).toMatchObject(["left", { code: "DOT_TIMEOUT" }])
  expect(failures).toEqual([])
})

test("a page that has been sent leaves no listener on its request's signal", async () => {
  const request = new Request("http://localhost/")
  const count = () => getEventListeners(request.signal, "abort").length
  const { handler } = home((dot) => dot.state.signal && count())
  expect([bodyOf(await (await handler(request)).text()), count()]).toEqual(["1", 0])
})

test("a client that leaves aborts the fetches of its page", async () => {
  const [asked, closed] = [deferred(), deferred()]
  const upstream = await serve(
    (_request, response) => (asked.resolve(), response.on("close", closed.resolve)),
  )
  const { get, failures } = home((dot) => dot.add(fetching).fetch("slow", { url: upstream.url }))
  const client = new AbortController()
  const page = get("/", { signal: client.signal })
  await asked.promise
  client.abort()
  await closed.promise
  expect([(await page).status, failures]).toEqual([499, []])
})

describe("over HTTP", () => {
  const listen = (handler) => serve(getRequestListener(handler, { overrideGlobalObjects: false }))

  test("200 overlapping requests each get only their own, beside one that hangs and one that fails", async () => {
    const all = deferred()
    const stuck = deferred()
    let arrived = 0
    const { handler, failures } = createSite(
      (dot) => {
        dot.add(store({ seen: [] }))
        dot.any("load", async ([id]) => {
          if (id === "stuck") return stuck.promise
          if (id === "broken") throw new Error("broken")
          await dot.merge("seen", [id])
          if (++arrived === 200) all.resolve()
          await all.promise
          await dot.merge("seen", [id])
        })
        dot.view("page", () => dot.get("seen").join())
        dot.controller(
          "home",
          { route: "/:id" },
          (_prop, { params }) => (dot.load(params.id), dot.page()),
        )
      },
      { timeout: 50_000 },
    )
    const { url } = await listen(handler)
    const read = async (id) => (await fetch(`${url}/${id}`)).text()

    const others = [read("stuck"), read("broken")]
    const ids = Array.from({ length: 200 }, (_, index) => `id${index}`)
    const pages = await Promise.all(ids.map(read))
    // Twice in the view, and twice in the state.
    expect(pages.map((html) => html.match(/id\d+/g))).toEqual(ids.map((id) => [id, id, id, id]))
    stuck.resolve()
    await Promise.all(others)
    expect(failures).toMatchObject([{ path: "load.broken" }])
  })

  test("a client that leaves aborts the run's signal, which is no failure", async () => {
    const waiting = deferred<AbortSignal>()
    const { handler, failures } = home(({ state: { signal } }) => {
      waiting.resolve(signal)
      return new Promise((_resolve, reject) =>
        signal.addEventListener("abort", () => reject(signal.reason)),
      )
    })
    const answered = deferred<Response>()
    const { url } = await listen((request) =>
      handler(request).then((response) => (answered.resolve(response), response)),
    )
    const client = new AbortController()
    const request = fetch(url, { signal: client.signal }).catch(() => "left")
    const signal = await waiting.promise
    client.abort()
    expect([await request, (await answered.promise).status, signal.aborted, failures]).toEqual([
      "left",
      499,
      true,
      [],
    ])
  })
})
