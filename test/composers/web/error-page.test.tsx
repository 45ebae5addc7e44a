import createDot from "dotwire"
import { createHandler } from "dotwire/render"
import { view } from "dotwire/view"
import { expect, test, vi } from "vitest"
import { unhandledDuring } from "../../support/async.js"
import { bodyOf, createSite, home } from "./site.js"

const Broken = () => JSON.parse("secret")
const errorPage = <h1>Sorry</h1>
const PLAIN = { status: 500, html: "Internal Server Error" }
const serving = (run) => (dot) => void dot.controller("home", { route: "/" }, () => run(dot))

test.for<[string, (dot: any) => unknown, object?]>([
  ["a set-up that throws", Broken],
  ["a set-up that rejects", async () => Broken()],
  ["a route that fails to load", (dot) => void dot.add(Promise.reject(new Error("secret")))],
  ["a controller that throws", serving(Broken)],
  ["a view that throws", serving(() => <Broken />)],
  ["state that cannot travel", serving((dot) => (dot.set("secret", { Broken }), "page"))],
  ["the deadline", serving(() => new Promise(() => {})), { timeout: 10 }],
  ["a head that throws", serving(() => "page"), { head: <Broken /> }],
  ["a nonce that throws", serving(() => "page"), { nonce: Broken }],
  ["a shell that throws", serving(() => <Broken />), { stream: true }],
])("the error page answers %s", async ([, setup, options]) => {
  const { get, failures } = createSite(setup, { errorPage, ...options })
  const { status, headers, html } = await get("/")
  expect([status, headers.get("content-type")]).toEqual([500, "text/html; charset=utf-8"])
  expect(bodyOf(html)).toBe("<h1>Sorry</h1>")
  expect(failures).toHaveLength(1)
})

test("it is a whole document with the nonce, and nothing of the page that failed", async () => {
  const { get } = home(
    (dot, { response }) => {
      dot.set("user", "Ada")
      response.headers.set("cache-control", "max-age=600")
      Broken()
    },
    {
      head: <script src="/app.js" />,
      nonce: () => "n",
      errorPage: (request) => (
        <html lang="en">
          <title>Sorry</title>
          <style>{"p{}"}</style>
          {request.headers.get("x-id")}
        </html>
      ),
    },
  )
  const { headers, html } = await get("/", { headers: { "x-id": "<7>" } })
  expect([...headers.keys()]).toEqual(["content-type"])
  expect(html).toBe(
    '<!doctype html><html lang="en"><head><meta charset="utf-8">' +
      '<meta name="viewport" content="width=device-width, initial-scale=1"><title>Sorry</title>' +
      '</head><body><style nonce="n">p{}</style>&lt;7&gt;</body></html>',
  )
  expect(await get("/", { method: "HEAD" })).toMatchObject({ status: 500, html: "" })
})

test("it may be a view of another instance", async () => {
  const other: any = createDot().add(view)
  other.view("sorry", () => errorPage, { until: "load" })
  const { html } = await home(Broken, { errorPage: other.sorry() }).get("/")
  expect(bodyOf(html)).toBe("<h1>Sorry</h1>")
})

test("a function may give a Response, or nothing for the plain text", async () => {
  const { get, failures } = home(Broken, {
    errorPage: ({ url }) => (url.endsWith("json") ? Response.json({}, { status: 503 }) : undefined),
  })
  expect(await get("/?json")).toMatchObject({ status: 503, html: "{}" })
  expect(await get("/")).toMatchObject(PLAIN)
  expect(failures.map(({ path }) => path)).toEqual(["home", "home"])
})

test.for<[string, unknown, number]>([
  ["throws", Broken, 1],
  ["has a component that throws", <Broken />, 1],
  ["gives what cannot be drawn", () => ({}), 1],
  ["is async", async () => errorPage, 1],
  ["is async and rejects", async () => Broken(), 2],
])("one that %s is reported, and the plain text is sent", async ([, errorPage, count]) => {
  const { get, failures } = home(Broken, { errorPage })
  const unhandled = await unhandledDuring(async () => {
    expect(await get("/")).toMatchObject(PLAIN)
    await vi.waitFor(() => expect(failures).toHaveLength(1 + count))
  })
  expect(failures.map(({ path }) => path)).toEqual(["home", ...Array(count).fill("(errorPage)")])
  expect(unhandled).toEqual([])
})

test("it is not for a 404, a controller's own 500 or a client that left", async () => {
  const drawn = vi.fn(() => errorPage)
  const { get } = home(
    ({ state }) => (state.signal.throwIfAborted(), new Response("Mine", { status: 500 })),
    { errorPage: drawn },
  )
  expect((await get("/nowhere")).status).toBe(404)
  expect((await get("/")).html).toBe("Mine")
  expect((await get("/", { signal: AbortSignal.abort() })).status).toBe(499)
  expect(drawn).not.toHaveBeenCalled()
})

test.for(["<h1>Sorry</h1>", new Response("Only once"), true])("%s is refused as one", (page) => {
  expect(() => createHandler(() => {}, { errorPage: page as any })).toThrow(
    expect.objectContaining({ code: "DOT_INVALID", message: expect.stringContaining("errorPage") }),
  )
})
