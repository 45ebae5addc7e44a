import { middleware } from "dotwire/middleware"
import { describe, expect, it } from "vitest"
import { cardsIn, folderWith, rawRequest, startDemo } from "./support.js"

const start = (options = {}) =>
  startDemo({
    folder: folderWith({
      a: { title: "Buy tea" },
      b: { title: "Café", notes: "Green TEA too" },
      c: { title: "Pack" },
      d: { title: "Rest", column: "done" },
    }),
    ...options,
  })

describe("pages", () => {
  it("renders the board from events that end in a fetch of its own API", async () => {
    const heard: string[] = []
    const demo = await start({
      extendPage: (dot: any) =>
        dot.add(middleware).use(({ event, arg }: any, next: any) => {
          if (/^(home|load|fetch)/.test(event)) heard.push(event === "fetch" ? arg.url : event)
          return next()
        }),
    })
    expect(cardsIn(await demo.html("/"))).toEqual(["a", "b", "c", "d"])
    expect(heard).toEqual(["home", "loadBoard", "loadTasks", "/tasks"])
  })

  it.each([
    ["tea", ["a", "b"]],
    ["CAFE green", ["b"]],
    [".*", []],
    ["  ", ["a", "b", "c", "d"]],
  ])("searches titles and notes for %j", async (query, ids) => {
    const demo = await start()
    expect(cardsIn(await demo.html(`/?q=${encodeURIComponent(query)}`))).toEqual(ids)
  })

  it("has a page for each task, and one for progress", async () => {
    const demo = await start()
    expect(await demo.html("/tasks/b")).toMatch(/<title>Café · Board<.*Green TEA too<\/textarea>/s)
    expect(await demo.html("/progress")).toContain("1 of 4 done")
  })

  it.each(["/nowhere", "/tasks/zzz", "/tasks/constructor", "/tasks/a.title", "/assets/none.js"])(
    "answers %s with the 404 page",
    async (path) => {
      const response = await fetch((await start()).url + path)
      expect(response.status).toBe(404)
      expect(await response.text()).toContain("<h1>Not found</h1>")
    },
  )
})

describe("forms", () => {
  it("adds, edits and deletes", async () => {
    const demo = await start()
    const added = await demo.post("/", { title: "  New \t one ", column: "doing" })
    expect([added.status, added.headers.get("location")]).toEqual([303, "/"])
    const id = cardsIn(await demo.html("/"))[3]
    expect((await demo.tasks())[id]).toMatchObject({ title: "New one", column: "doing" })

    await demo.post(`/tasks/${id}`, { title: "Old", notes: "1\r\n2", column: "done" })
    expect((await demo.tasks())[id]).toMatchObject({ title: "Old", notes: "1\n2", column: "done" })

    await demo.post(`/tasks/${id}/delete`, {})
    expect(cardsIn(await demo.html("/"))).toEqual(["a", "b", "c", "d"])
    expect(demo.logged).toEqual([])
  })

  it.each([
    ["a", "down", "bacd"],
    ["b", "down", "acbd"],
    ["c", "up", "acbd"],
    ["a", "right", "bcad"],
    ["a", "up", "abcd"],
    ["a", "left", "abcd"],
    ["c", "down", "abcd"],
    ["d", "right", "abcd"],
    ["gone", "up", "abcd"],
  ])("moves %s %s", async (id, direction, order) => {
    const demo = await start()
    expect((await demo.post(`/tasks/${id}/move`, { direction })).status).toBe(303)
    expect(cardsIn(await demo.html("/")).join("")).toBe(order)
  })

  it("keeps the search across a move", async () => {
    const response = await (await start()).post("/tasks/b/move?q=tea", { direction: "up" })
    expect(response.headers.get("location")).toBe("/?q=tea")
  })

  it("shows each refusal beside its field, and keeps what was typed", async () => {
    const demo = await start()
    const notes = "n".repeat(5001)
    const response = await demo.post("/tasks/a", { title: " ", notes, column: "done" })
    const html = await response.text()

    expect(response.status).toBe(422)
    expect(html).toMatch(/aria-describedby="title-error"[^>]*><p [^>]*>Give the task a title</)
    expect(html).toMatch(/n{5001}<\/textarea><p [^>]*id="notes-error"[^>]*>Keep the notes to 5,000/)
    expect((await demo.tasks()).a).toMatchObject({ title: "Buy tea", column: "todo" })
  })

  it("refuses what no form of its own would post", async () => {
    const demo = await start()
    const statusOf = async (...post: Parameters<typeof demo.post>) =>
      (await demo.post(...post)).status

    expect(await statusOf("/", { title: "x", column: "later" })).toBe(400)
    expect(await statusOf("/tasks/a/move", { direction: "in" })).toBe(400)
    expect(await statusOf("/theme", { theme: "pink" })).toBe(400)
    expect(await statusOf("/", { title: "x".repeat(140_000), column: "todo" })).toBe(413)
    expect(await statusOf("/tasks/a/delete", {}, "http://other.test")).toBe(403)
    expect(await demo.titles()).toEqual(["Buy tea", "Café", "Pack", "Rest"])
  })
})

describe("the theme", () => {
  it("is kept in a cookie", async () => {
    const demo = await start()
    const response = await demo.post("/theme", { theme: "dark", back: "/tasks/a" })
    const [cookie] = response.headers.getSetCookie()

    expect(response.headers.get("location")).toBe("/tasks/a")
    expect(cookie).toContain("SameSite=Lax")
    const headers = { cookie: cookie.split(";")[0] }
    expect(await demo.html("/", { headers })).toContain('data-theme="dark"')
    expect(await demo.html("/")).toContain('data-theme="system"')
  })

  it.each(["%7B", encodeURIComponent('{"dotwire":1,"data":"pink"}')])(
    "falls back from the cookie %s",
    async (value) => {
      const html = await (await start()).html("/", { headers: { cookie: `theme=${value}` } })
      expect(html).toContain('data-theme="system"')
    },
  )

  it.each(["//other.test", "/\\other.test", "http://other.test/", "/\t/other.test", ""])(
    "does not lead back to %j",
    async (back) => {
      const response = await (await start()).post("/theme", { theme: "dark", back })
      expect(response.headers.get("location")).toBe("/")
    },
  )
})

describe("the API", () => {
  it("adds, reads, edits, moves and deletes", async () => {
    const demo = await start()
    const added = await demo.api("POST", "/tasks", { title: "New" })
    const { id } = await added.json()
    expect(added.status).toBe(201)

    await demo.api("PATCH", `/tasks/${id}`, { notes: "More" })
    await demo.api("POST", `/tasks/${id}/move`, { column: "done", before: "d" })
    const task = await (await demo.api("GET", `/tasks/${id}`)).json()
    expect(task).toMatchObject({ id, title: "New", notes: "More", column: "done" })
    expect(cardsIn(await demo.html("/")).slice(3)).toEqual([id, "d"])

    expect((await demo.api("DELETE", `/tasks/${id}`)).status).toBe(200)
    expect((await demo.api("DELETE", `/tasks/${id}`)).status).toBe(404)
  })

  it.each([
    [{ title: "" }, "title"],
    [{ title: "a\0b" }, "title"],
    [{ title: "a", column: "later" }, "column"],
    [{ title: "a", colour: "red" }, "colour"],
    ["text", ""],
    [null, ""],
    [["a"], ""],
  ])("refuses %j", async (body, field) => {
    const response = await (await start()).api("POST", "/tasks", body)
    expect(response.status).toBe(field ? 422 : 400)
    expect((await response.json()).issues?.[0].field ?? "").toBe(field)
  })

  it("takes only JSON, which another site's form cannot send", async () => {
    const { url, post } = await start()
    expect((await post("/api/tasks", { title: "x" })).status).toBe(415)
    const headers = { "content-type": "application/json" }
    expect((await rawRequest(`${url}/api/tasks`, { method: "POST", headers }, "{")).status).toBe(
      400,
    )
  })
})

it("answers only to the names of this machine", async () => {
  const { url } = await start()
  const statusAs = async (host: string, path = "/") =>
    (await rawRequest(url + path, { headers: { host } })).status

  expect(await statusAs("localhost:3000")).toBe(200)
  expect(await statusAs("other.test")).toBe(403)
  expect(await statusAs("localhost.other.test", "/api/tasks")).toBe(403)
})
