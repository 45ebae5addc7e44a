import createDot from "dotwire"
import { defineRoutes } from "dotwire/controller"
import { plugin } from "dotwire/plugin"
import fc from "fast-check"
import { describe, expect, test, vi } from "vitest"
import { bodyOf, createSite } from "./site.js"

const serving =
  (route: string, method = "GET") =>
  (dot) =>
    dot.controller(`${method} ${route}`, { route, method }, (_prop, { params }) =>
      [route, ...Object.values(params)].join(" "),
    )

const siteOf = (...tables) => createSite((dot) => tables.forEach((table) => dot.add(table)))

test("adds only the composer of the route that is visited, and loads it once", async () => {
  const task = vi.fn(async () => ({ default: serving("/tasks/:id") }))
  const about = vi.fn(() => serving("/about"))
  const { get } = siteOf(defineRoutes({ "/tasks/:id": task, "/about": about }))

  expect(bodyOf((await get("/tasks/a%20b")).html)).toBe("/tasks/:id a b")
  expect(bodyOf((await get("/tasks/2")).html)).toBe("/tasks/:id 2")
  expect([task.mock.calls.length, about.mock.calls.length]).toEqual([1, 0])
  expect(await get("/about", { method: "HEAD" })).toMatchObject({ status: 200, html: "" })
})

test("a page is the same among 2 routes and among 200, and names none", async () => {
  const pageAmong = async (length: number) => {
    const routes = Array.from({ length }, (_, index) => `/section${index}/:id`)
    const page = (route) => (dot) => dot.controller("page", { route }, () => <h1>Page</h1>)
    const table = Object.fromEntries(routes.map((route) => [route, () => page(route)]))
    return (await siteOf(defineRoutes(table)).get("/section1/7")).html
  }
  expect(await pageAmong(200)).toBe(await pageAmong(2))
  expect(await pageAmong(2)).not.toContain("section")
})

test("answers as the same controllers do when all are defined at once", async () => {
  const part = fc.constantFrom("a", "b", ":x", "")
  const route = fc
    .tuple(fc.array(part, { minLength: 1, maxLength: 2 }), fc.constantFrom("", "", "/*"))
    .map(([parts, rest]) => `/${parts.join("/")}${rest}`)
  const method = fc.constantFrom("GET", "POST")
  const routes = fc.uniqueArray(fc.tuple(fc.oneof(route, fc.constant("*")), method, fc.nat(2)), {
    selector: ([each]) => each,
    maxLength: 8,
  })
  const path = fc.array(fc.constantFrom("a", "b", "c", "", ":", "*", "%E0"), { maxLength: 3 })

  await fc.assert(
    fc.asyncProperty(routes, method, path, async (routes, method, path) => {
      const composersIn = (place: number) =>
        routes.filter((each) => each[2] === place).map(([a, b]) => [a, serving(a, b)] as const)
      const table = (place: number) =>
        defineRoutes(Object.fromEntries(composersIn(place).map(([a, b]) => [a, async () => b])))

      const answerOf = async (site) => {
        const { status, html, headers } = await site.get(`/${path.join("/")}`, { method })
        return [status, bodyOf(html), headers.get("allow")?.split(", ").sort(), site.failures]
      }
      expect(
        await answerOf(siteOf(table(0), table(1), ...composersIn(2).map(([, b]) => b))),
      ).toEqual(await answerOf(siteOf(...routes.map(([a, b]) => serving(a, b)))))
    }),
  )
})

test("a controller outside the table can use the views of its route's composer", async () => {
  const routes = defineRoutes({
    "/a": () => (dot) => [dot.view("form", () => "Form"), serving("/a")(dot)],
  })
  const post = (dot) => dot.controller("post", { route: "/a", method: "POST" }, () => dot.form())
  const { html } = await siteOf(routes, post).get("/a", { method: "POST" })
  expect(bodyOf(html)).toBe("Form")
  expect(html).toContain('"routes":[{"route":"/a","method":"POST"}]')
})

describe("a base", () => {
  const { get } = siteOf(
    (dot) => dot.controller("outer", { route: "/" }, () => "outer"),
    defineRoutes(
      {
        "/": () => serving("/"),
        "/users/*": () => (dot) => Promise.resolve().then(() => serving("/users/:id")(dot)),
        "/full": () => serving("/admin/full"),
        "*": () => serving("*"),
      } as never,
      { base: "/admin/" },
    ),
  )

  test.for([
    ["/", 200, "outer"],
    ["/admin", 200, "/"],
    ["/admin/", 200, "/"],
    ["/admin/users/7", 200, "/users/:id 7"],
    ["/admin/full", 200, "/admin/full"],
    ["/admin/users/7/8", 404, "* admin/users/7/8"],
    ["/users/7", 404, undefined],
    ["/administer", 404, undefined],
  ] as const)("%s is a %i", async ([path, status, body]) => {
    const page = await get(path)
    expect([page.status, bodyOf(page.html)]).toEqual([status, body])
  })
})

test("a table goes with its plugin, and so does what it added", async () => {
  const routes = defineRoutes({ "/": () => serving("/") }, { base: "/a" })
  const site = createSite(async (dot) => (await dot.add(plugin).plugin(routes)).dispose())
  expect((await site.get("/a")).status).toBe(404)
  expect((await createSite((dot) => dot.add(plugin).plugin(routes)).get("/a")).status).toBe(200)
})

test("it brings controller", () => {
  expect(createDot().add(defineRoutes({}) as never)).toHaveProperty("controller")
})

describe("failures", () => {
  test("a loader that fails is a 500, and is tried again", async () => {
    const loader = vi.fn().mockRejectedValueOnce(new Error("gone")).mockReturnValue(serving("/"))
    const { get, failures } = siteOf(defineRoutes({ "/": () => loader() }))
    expect([(await get("/")).status, (await get("/")).status]).toEqual([500, 200])
    expect(failures.map(({ error }) => error.message)).toEqual(["gone"])
  })

  test.for([
    [async () => ({ task: serving("/") }), 'The loader of "/" must give a composer'],
    [() => serving("/typo"), 'The composer of "/" defines no controller with that route'],
    [() => new Promise(() => {}), "50 ms"],
  ] as const)("%# is a 500 that names its cause", async ([loader, message]) => {
    const routes = defineRoutes({ "/": loader } as never)
    const timeout = message === "50 ms" ? 50 : undefined
    const { get, failures } = createSite((dot) => dot.add(routes), { timeout })
    expect((await get("/")).status).toBe(500)
    expect(failures[0].error).toMatchObject(
      timeout ? { code: "DOT_TIMEOUT" } : { message: expect.stringContaining(message) },
    )
  })

  test.for([
    [[undefined], "takes a table"],
    [[{ tasks: () => serving("/") }], 'Invalid route "tasks"'],
    [[{ "/": Promise.resolve() }], "must be a function"],
    [[{ "/": serving("/") }], "write () => composer"],
    [[{ "/:a": () => 0, "/:b": () => 0 }], '"/:a" and "/:b" fit the same paths'],
    [[{}, { base: "admin" }], 'Invalid base "admin"'],
    [[{}, { prefix: "/a" }], 'no option "prefix"'],
  ] as const)("%j is refused at once", ([values, message]) => {
    expect(() => (defineRoutes as any)(...values)).toThrow(message)
  })
})
