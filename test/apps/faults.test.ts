import { middleware } from "dotwire/middleware"
import { expect, it, vi } from "vitest"
import { cardsIn, folderWith, startDemo } from "./support.js"

const faultOf = ({ url }: { url: URL }) => url.searchParams.get("fault")

it("gives each of 200 overlapping requests only its own data", async () => {
  const ids = Array.from({ length: 200 }, (_, index) => `t${index}`)
  const waiting: (() => void)[] = []
  const demo = await startDemo({
    folder: folderWith(Object.fromEntries(ids.map((id) => [id, { title: `only-${id}-` }]))),
    timeout: 50_000,
    // The API answers none until all have asked, and then the last one first.
    extendBoard: (dot) =>
      dot.add(middleware).use("readTasks", async (_emit, next) => {
        await new Promise<void>((release) => {
          if (waiting.push(release) === ids.length) waiting.reverse().forEach((each) => each())
        })
        return next()
      }),
  })

  const themeOf = (index: number) => (index % 2 ? "dark" : "light")
  const pages = await Promise.all(
    ids.map((id, index) => {
      const cookie = `theme=${encodeURIComponent(`{"dotwire":1,"data":"${themeOf(index)}"}`)}`
      return demo.html(`/?q=only-${id}-`, { headers: { cookie } })
    }),
  )

  expect(pages.map(cardsIn)).toEqual(ids.map((id) => [id]))
  expect(pages.map((html) => /data-theme="(\w+)"/.exec(html)![1])).toEqual(
    ids.map((_, index) => themeOf(index)),
  )
  expect(demo.logged).toEqual([])
})

it("names a listener that hangs, and goes on", async () => {
  const demo = await startDemo({
    timeout: 2000,
    extendPage: (dot, context) =>
      faultOf(context) && dot.any("loadBoard", () => new Promise<void>(() => {})),
  })

  const response = await fetch(`${demo.url}/?fault=hang`)
  expect(response.status).toBe(500)
  expect(await response.text()).toContain("<h1>Something went wrong</h1>")
  expect(demo.logged).toEqual([expect.stringContaining("loadBoard")])
  expect(cardsIn(await demo.html("/"))).toHaveLength(6)
})

it("reports a listener that fails unawaited, and still sends the page", async () => {
  const demo = await startDemo({
    extendPage(dot: any) {
      dot.any("audit", () => Promise.reject(new Error("The audit failed")))
      dot.any("loadBoard", () => void dot.audit())
    },
  })

  expect(cardsIn(await demo.html("/"))).toHaveLength(6)
  await vi.waitFor(() => expect(demo.logged).toEqual(["The audit failed"]))
  expect(cardsIn(await demo.html("/"))).toHaveLength(6)
})

it("logs why the board failed, and tells the client nothing of it", async () => {
  const demo = await startDemo({
    extendBoard: (dot) => dot.any("readTasks", () => Promise.reject(new Error("A secret"))),
  })

  for (const path of ["/", "/api/tasks"]) {
    const response = await fetch(demo.url + path)
    expect(response.status).toBe(500)
    expect(await response.text()).not.toContain("secret")
  }
  expect(demo.logged).toContain("A secret")
})

it("lets a request finish when it is stopped", async () => {
  let closed: Promise<void> | undefined
  const demo = await startDemo({
    extendPage: async () => {
      closed = demo.close()
      await vi.waitFor(() => expect(fetch(`${demo.url}/api/tasks`)).rejects.toThrow())
    },
  })

  expect(cardsIn(await demo.html("/"))).toHaveLength(6)
  await closed
  expect(demo.logged).toEqual([])
})
