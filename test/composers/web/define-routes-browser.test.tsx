// @vitest-environment happy-dom
import createDot from "dotwire"
import { controller, defineRoutes, hydrate, redirect } from "dotwire/controller"
import { settle } from "dotwire/settle"
import { afterEach, expect, onTestFinished, test, vi } from "vitest"
import { deferred } from "../../support/async.js"
import { createSite } from "./site.js"

afterEach(() => void vi.restoreAllMocks())

function tableOf(log: string[], wait = (_name: string): unknown => undefined) {
  const page = (name: string, route: string) => async () => {
    log.push(`load ${name}`)
    await wait(name)
    return (dot) => {
      dot.view(`${name}Page`, () => <h1 onClick={() => log.push("click")}>{name}</h1>)
      dot.controller(name, { route }, () => (log.push(`run ${name}`), dot(`${name}Page`)))
    }
  }
  return defineRoutes({
    "/": page("home", "/"),
    "/tasks/:id": page("task", "/tasks/:id"),
    "/tasks/new": page("fresh", "/tasks/new"),
    "*": page("missing", "*"),
  })
}

const site = createSite((dot) => {
  dot.add(tableOf([]))
  dot.controller("moved", { route: "/moved" }, () => redirect("/tasks/1"))
})

async function open(path: string, wait?: (name: string) => unknown) {
  history.replaceState(null, "", path)
  document.body.innerHTML = /<body>(.*)<\/body>/.exec((await site.get(path)).html)[1]
  const [log, errors] = [[], []]
  const dot = createDot()
    .add(controller)
    .add(settle({ onError: (error) => errors.push(error) }))
    .add(tableOf(log, wait))
  const first = document.querySelector("h1")
  const router = await hydrate(dot)
  onTestFinished(router.stop)
  return { log, errors, first, router }
}

const heading = () => document.querySelector("h1")

test.for([
  ["/tasks/1", "task"],
  ["/nowhere", "missing"],
])("%s is adopted with its composer alone, and no controller runs", async ([path, name]) => {
  const { log, first } = await open(path)
  heading().click()
  expect(heading()).toBe(first)
  expect(log).toEqual([`load ${name}`, "click"])
})

test("a composer is loaded on first use, also where a loaded route would fit", async () => {
  const { log, router } = await open("/")
  for (const path of ["/tasks/1", "/tasks/2", "/tasks/new"]) await router.navigate(path)
  expect(log.join()).toBe("load home,load task,run task,run task,load fresh,run fresh")
  expect(heading().textContent).toBe("fresh")
})

test("a page that the server redirects to gets its composer", async () => {
  const { log, router } = await open("/")
  vi.spyOn(globalThis, "fetch").mockImplementation(async () => {
    const url = new URL("/tasks/1", location.href).href
    const page = await site.handler(new Request(url))
    return Object.defineProperties(page, { url: { value: url }, redirected: { value: true } })
  })
  await router.navigate("/moved")
  expect([location.pathname, heading().textContent]).toEqual(["/tasks/1", "task"])
  expect(log).toEqual(["load home", "load task"])
})

test("a navigation that is overtaken while its composer loads runs no controller", async () => {
  const slow = deferred()
  const { log, router } = await open("/", (name) => name === "task" && slow.promise)
  const overtaken = router.navigate("/tasks/1")
  await router.navigate("/tasks/new")
  slow.resolve()
  await overtaken
  expect(heading().textContent).toBe("fresh")
  expect(log).not.toContain("run task")
})

test("a composer that cannot be loaded is reported, and leaves the page to the server", async () => {
  const assign = vi.spyOn(location, "assign").mockImplementation(() => {})
  const { errors, first, router } = await open("/", () => Promise.reject(new Error("gone")))
  expect(heading()).toBe(first)
  await router.navigate("/tasks/1")
  expect(String(assign.mock.calls[0][0])).toMatch(/\/tasks\/1$/)
  await expect.poll(() => errors.map(({ message }) => message)).toEqual(["gone", "gone"])
})
