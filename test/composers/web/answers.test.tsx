import { unflatten } from "devalue"
import createDot from "dotwire"
import { controller, defineRoutes, notFound, redirect, useNavigation } from "dotwire/controller"
import { raw } from "dotwire/el"
import { middleware } from "dotwire/middleware"
import { createHandler } from "dotwire/render"
import { describe, expect, test } from "vitest"
import { bodyOf, createSite, home } from "./site.js"

const raise = (value: unknown) => {
  throw value
}
const stateOf = (html: string) => JSON.parse(/data-dotwire>(.*?)<\/script>/.exec(html)[1])

describe("layout", () => {
  const site = (layout: unknown, page = (dot): unknown => dot.page()) =>
    createSite((dot) => {
      dot.view("outer", (_prop, { children }) => [<title>Site</title>, <main>{children}</main>])
      dot.view("inner", (_prop, { children }) => <div>{children}</div>)
      dot.view("page", () => <p>{useNavigation().state}</p>)
      dot.controller("home", { route: "/", layout }, () => page(dot))
    })

  test("goes around the page, from the outermost in", async () => {
    const { html } = await site(["outer", "inner"]).get("/")
    expect(bodyOf(html)).toBe("<main><div><p>idle</p></div></main>")
    expect(stateOf(html)).toMatchObject({ view: { name: "page" }, layout: ["outer", "inner"] })
    expect(bodyOf((await site("inner").get("/")).html)).toBe("<div><p>idle</p></div>")
  })

  test("is told apart from a page that is no view, with that page's own head", async () => {
    const page = () => (
      <body class="own">
        <title>A &amp; B</title>
        <head>
          <meta name="robots" content="none" />
        </head>
      </body>
    )
    expect(stateOf((await site("outer", page).get("/")).html).outline).toEqual({
      head: '<meta name="robots" content="none">',
      title: "A & B",
      html: {},
      body: { class: "own" },
    })
  })

  test("does not go around a Response", async () => {
    expect((await site("outer", () => new Response("mine")).get("/")).html).toBe("mine")
  })

  test("that is no view is a failure that names it", async () => {
    const { get, failures } = site(["outer", "absent"])
    expect((await get("/")).status).toBe(500)
    expect(failures[0].error.message).toContain('The layout "absent" is no view')
  })

  test.for([[7], [""], [["outer", null]], [() => null]])("%o is refused", ([layout]) => {
    const dot = createDot().add(controller)
    expect(() => dot.controller("home", { layout } as any, () => "")).toThrow("A layout is")
  })
})

describe("a thrown response", () => {
  const withMissing = (setup: (dot: any) => unknown) =>
    createSite((dot) => {
      dot.controller("missing", { route: "*" }, (_prop, { params }) => <h1>No {params["*"]}</h1>)
      return setup(dot)
    })
  const serve = (dot, run: () => unknown) => void dot.controller("page", { route: "/a" }, run)

  describe.each<[string, (dot: any, make: () => Response) => unknown]>([
    ["a controller", (dot, make) => serve(dot, () => raise(make()))],
    ["an async controller", (dot, make) => serve(dot, async () => raise(make()))],
    [
      "an event that it awaits",
      (dot, make) => {
        dot.any("load", async () => raise(make()))
        serve(dot, async () => (await dot.load(), "page"))
      },
    ],
    [
      "middleware",
      (dot, make) => {
        serve(dot, () => "page")
        dot.add(middleware).use(({ event }, next) => (event === "page" ? raise(make()) : next()))
      },
    ],
    ["setup", (_dot, make) => raise(make())],
    ["an async setup", async (_dot, make) => raise(make())],
    ["setup, which returns it", (_dot, make) => make()],
    ["an async setup, which returns it", async (_dot, make) => make()],
  ])("from %s", (_name, setup) => {
    test.for<[string, () => Response, number, string]>([
      ["redirects", () => redirect("/login"), 303, ""],
      ["is sent as it is", () => new Response("No", { status: 403 }), 403, "No"],
      ["goes to the route *", notFound, 404, "<h1>No a</h1>"],
    ])("%s", async ([, make, status, text]) => {
      const { get, failures } = withMissing((dot) => setup(dot, make))
      const answer = await get("/a")
      expect([answer.status, bodyOf(answer.html) ?? answer.html]).toEqual([status, text])
      expect(failures).toEqual([])
    })
  })

  test("one that setup fetched is not sent for it", async () => {
    const { get } = withMissing((dot) => {
      serve(dot, () => "page")
      return fetch("data:text/plain,private")
    })
    expect(bodyOf((await get("/a")).html)).toBe("page")
  })

  test("notFound may be returned, also by a post, and reaches the * of a table", async () => {
    const routes = defineRoutes({
      "*": () => (dot: any) => dot.controller("missing", { route: "*" }, () => "gone"),
    })
    const { get } = createSite((dot) =>
      dot.add(routes).controller("save", { route: "/a", method: "POST" }, notFound),
    )
    const { status, html } = await get("/a", { method: "POST", body: new URLSearchParams("a=1") })
    expect([status, bodyOf(html)]).toEqual([404, "gone"])
  })

  test("notFound is plain text without that route, and from that route", async () => {
    const looping = createSite((dot) => dot.controller("missing", { route: "*" }, notFound))
    for (const { get } of [home(notFound), looping]) {
      expect(await get("/")).toMatchObject({ status: 404, html: "Not Found" })
    }
  })

  test("keeps the headers of setup, and both sides' lists", async () => {
    const { get } = home((_dot, { response }) => {
      response.headers.set("vary", "Cookie")
      response.headers.set("set-cookie", "a=1")
      response.headers.set("x-one", "setup")
      raise(new Response("", { headers: { vary: "Accept", "x-one": "own" } }))
    })
    const { headers } = await get("/")
    expect(["vary", "set-cookie", "x-one"].map((name) => headers.get(name))).toEqual([
      "Accept, Cookie",
      "a=1",
      "own",
    ])
  })
})

test("of a typed array or a DataView, only its own bytes are embedded", async () => {
  const { buffer } = Uint8Array.from({ length: 16 }, (_, index) => index)
  const parts = [
    new Uint8Array(buffer, 1, 2),
    new Uint16Array(buffer, 4, 1),
    new DataView(buffer, 8, 3),
  ]
  const { html } = await home((dot) => (dot.set("parts", parts), "page")).get("/")
  const [[, sent]] = (unflatten(stateOf(html)) as any).store
  expect(sent.map((part) => [part.constructor, ...new Uint8Array(part.buffer)])).toEqual([
    [Uint8Array, 1, 2],
    [Uint16Array, 4, 5],
    [DataView, 8, 9, 10],
  ])
})

describe("errorPage", () => {
  const page = (_request, status) => <h1>Error {status}</h1>
  const site = (errorPage: unknown) =>
    createSite((dot) => dot.controller("save", { route: "/", method: "POST" }, () => "saved"), {
      errorPage,
      maxBytes: 10,
    })
  const type = { "content-type": "multipart/form-data; boundary=x" }

  test.for<[number, object]>([
    [400, { method: "POST", headers: type, body: "broken" }],
    [405, {}],
    [413, { method: "POST", body: new URLSearchParams({ text: "x".repeat(20) }) }],
  ])("serves a %i only if it names that status", async ([status, init]) => {
    const asked = await site({ [status]: page }).get("/", init)
    expect([asked.status, bodyOf(asked.html)]).toEqual([status, `<h1>Error ${status}</h1>`])
    expect(asked.headers.get("allow")).toBe(status === 405 ? "POST" : null)

    const unasked = await site(page).get("/", init)
    expect([unasked.status, bodyOf(unasked.html)]).toEqual([status, undefined])
  })

  test.for([{ 404: page }, { 500: "text" }])("%o is refused", (errorPage) => {
    expect(() => createHandler(() => {}, { errorPage } as any)).toThrow("errorPage")
  })
})

describe("for a page that fetches a navigation", () => {
  const init = { headers: { "x-dotwire-navigation": "token" } }
  const file = (headers = {}) => new Response("file", { headers })

  test("a redirect is told and not made, with its cookies", async () => {
    const { get } = home((_dot, { response }) => {
      response.headers.set("set-cookie", "a=1")
      return redirect("/next#part", 307)
    })
    const { status, headers } = await get("/", init)
    expect([status, Object.fromEntries(headers)]).toEqual([
      204,
      { "cache-control": "no-store", "set-cookie": "a=1", "x-dotwire-redirect": "307 /next#part" },
    ])
    expect((await get("/")).status).toBe(307)
  })

  test.for<[string, () => unknown, string | null]>([
    ["a file", file, "private, max-age=10"],
    ["a page with a script", () => <script>{raw("run()")}</script>, "private, max-age=10"],
    ["a page with data", () => <script type="application/ld+json">{raw("1")}</script>, null],
    ["a plain page", () => <p />, null],
    ["a download", () => file({ "content-disposition": "attachment" }), null],
    ["what forbids it", () => file({ "cache-control": "no-store" }), "no-store"],
  ])("only what needs a full load is kept for it: %s", async ([, run, control]) => {
    const { get } = home(run)
    expect((await get("/", init)).headers.get("cache-control")).toBe(control)
    expect((await get("/")).headers.get("cache-control") ?? "").not.toContain("max-age")
  })
})
