// @vitest-environment happy-dom
import { cpSync, mkdtempSync, rmSync } from "node:fs"
import { createRequire } from "node:module"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { createElement } from "react"
import { renderToString } from "react-dom/server"
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest"
import { manifest, specifierOf } from "../../scripts/manifest.js"
import { failureOf } from "../support/async.js"
import { root, temporaryFolder } from "../support/processes.js"
import { linkPackages, readPackage } from "../support/project.js"

const { dependencies, exports } = readPackage(root)
const project = mkdtempSync(join(tmpdir(), "dotwire-"))
afterAll(() => rmSync(project, { recursive: true, force: true }))

const composers = Object.keys(manifest).filter(
  (subpath) => manifest[subpath].methods || manifest[subpath].options,
)
const used = [".", "composer", "react", "render", "bridge/port", "persist/file", ...composers]

// Each gives all the exports of one copy of the build in one object.
async function importCopy(name: string) {
  const folder = join(project, name, "node_modules/dotwire")
  for (const file of ["dist", "package.json"]) {
    cpSync(join(root, file), join(folder, file), { recursive: true })
  }
  const fileOf = (subpath: string) => exports[specifierOf(subpath).replace("dotwire", ".")].import
  const modules = await Promise.all(used.map((subpath) => import(join(folder, fileOf(subpath)))))
  return Object.assign({}, ...modules)
}

function requireCopy(name: string) {
  const require = createRequire(join(project, name, "main.js"))
  return Object.assign({}, ...used.map((subpath) => require(specifierOf(subpath))))
}

const copies: Record<string, any> = {}
beforeAll(async () => {
  linkPackages(project, root, [...Object.keys(dependencies), "react"])
  copies["ESM"] = await importCopy("first")
  copies["another install"] = await importCopy("second")
  copies["CommonJS"] = requireCopy("first")
})

describe.for([
  ["ESM", "CommonJS"],
  ["CommonJS", "ESM"],
  ["ESM", "another install"],
])("a host from %s and a guest from %s", (names) => {
  let host, guest
  beforeAll(() => {
    ;[host, guest] = names.map((name) => copies[name])
    expect(host.store).not.toBe(guest.store)
  })

  test.for(composers)("%s counts once", async (name) => {
    const create = () => host.createDot().add(host.inspect).add(host.plugin).add(host[name])
    const [once, twice] = [create(), create()]
    const handle = await twice.plugin((dot) => void dot.add(guest[name]), { name: "guest" })
    await handle.dispose()
    expect(twice.add(guest[name]).inspect()).toEqual(once.inspect())
    expect(Object.keys(twice)).toEqual(Object.keys(once))
  })

  test("a composer stays while a plugin of either holds it, and can then come from the other", async () => {
    const dot = host.createDot().add(host.plugin)
    const first = await dot.plugin((dot) => void dot.add(host.once))
    const second = await dot.plugin((dot) => void dot.add(guest.once))
    await first.dispose()
    expect("wait" in dot).toBe(true)
    await second.dispose()
    expect("wait" in dot).toBe(false)
    expect("wait" in dot.add(guest.once)).toBe(true)
  })

  test("either configures a composer, once", () => {
    const dot = host
      .createDot()
      .add(host.once)
      .add(guest.once({ limit: 1 }))
    expect(() => dot.add(host.once({ limit: 2 }))).toThrow("configured already")
    const emits = dot.stream("tick")
    for (const count of [1, 2]) dot("tick", count)
    return expect(emits.next().then(() => emits.next())).rejects.toThrow("has 1 unread")
  })

  test("composers of one name are still two, unless they have one id", () => {
    const setup = vi.fn()
    const dot = host.createDot()
    for (const copy of [host, guest]) dot.add(copy.defineComposer({ name: "store", setup }))
    expect(setup).toHaveBeenCalledTimes(2)
    for (const copy of [host, guest]) dot.add(copy.defineComposer({ id: "a", name: "a", setup }))
    expect(setup).toHaveBeenCalledTimes(3)
  })

  test("an emit that has ended is not taken for pending work", () => {
    const dot = host
      .createDot()
      .add(guest.store({ count: 0 }))
      .add(guest.middleware)
    dot.use((_emit, next) => next())
    dot.on("count", () => dot.set("count", 1))
    dot("count")
    expect([dot.get("count"), dot.state.events.size]).toEqual([1, 0])
  })

  test("a watcher with a capture hears of state that the guest brings", () => {
    const dot = host.createDot().add(host.store)
    const watcher = vi.fn()
    dot.watch("users.{id}", watcher)
    dot.add(guest.store({ users: {} })).set("users.ada", 1)
    expect(watcher.mock.calls).toMatchObject([[{ params: { id: "ada" } }]])
  })

  test("the record of an emit is read and written by both", () => {
    const dot = host.createDot().add(host.tags).add(guest.namespace).add(guest.meta)
    const shop = dot.namespace("shop")
    shop.on("sale", (...values) => guest.tagsOf(values[4]), { tags: ["tea"] })
    expect(shop.with({ tags: ["tea"] })("sale")).toEqual(["tea"])
  })

  test("a Termination ends an emit, and a subclass of it stays apart", () => {
    class Refusal extends guest.Termination {}
    const dot = host.createDot().add(host.middleware)
    dot.moderate("buy", () => new Refusal("closed"))
    expect(dot("buy")).toBeInstanceOf(host.Termination)
    expect(dot("buy")).toBeInstanceOf(Refusal)
    for (const other of [new host.Termination(), null]) expect(other instanceof Refusal).toBe(false)
    expect({ reason: "closed" }).not.toBeInstanceOf(host.Termination)
  })

  test("services, blame and errors are recognised", async () => {
    const dot = host.createDot().add(host.plugin).add(host.registry)
    const provides = { price: host.defineService("price") }
    await dot.plugin(host.definePlugin({ name: "prices", provides, setup: () => ({ price: 3 }) }))
    await dot.plugin(
      guest.definePlugin({
        name: "till",
        inject: { price: guest.defineService("price") },
        setup: (dot, { services }) =>
          void dot.on("buy", () => Promise.reject(new Error(services.price))),
      }),
    )
    const error = await failureOf(dot("buy"))
    expect([error.message, guest.pluginOf(error)]).toEqual(["3", "till"])

    dot.register("sell", {
      schema: {
        "~standard": { version: 1, validate: async () => ({ issues: [{ message: "No" }] }) },
      },
    })
    expect(guest.isValidationError(await failureOf(dot("sell", 1)))).toBe(true)
    await guest.shutdown(dot)
    expect(await dot("buy")).toBeUndefined()
  })

  test("a handler serves the guest's nodes, hooks and thrown responses", async () => {
    const { h, raw, Fragment, useState } = guest
    const Count = () => h(Fragment, null, raw("<br>"), useState(7)[0])
    const handler = host.createHandler((dot) => {
      dot.add(guest.controller)
      dot.controller("home", { route: "/" }, () => h("p", null, h(Count)))
      dot.controller("gone", { route: "/gone" }, () => Promise.reject(guest.notFound()))
    })
    const get = (path: string) => handler(new Request(`http://localhost${path}`))
    expect(await (await get("/")).text()).toContain("<p><br>7</p>")
    expect((await get("/gone")).status).toBe(404)
  })

  test("a mounted view redraws the guest's component", async () => {
    const Counter = () => {
      const [count, setCount] = guest.useState(0)
      return guest.h("button", { onClick: () => setCount(count + 1) }, count)
    }
    const dot = host.createDot().add(host.view).add(guest.settle)
    dot.view("page", () => host.h(Counter))
    onTestFinished(dot.mount(document.body, "page"))
    document.querySelector("button")!.click()
    await dot.settle()
    expect(document.body.textContent).toBe("1")
  })

  test("React's provider serves the guest's hooks", () => {
    const dot = host.createDot().add(host.store({ name: "Ada" }))
    const name = createElement(() => guest.useStore("name"))
    expect(renderToString(createElement(host.DotProvider, { dot }, name))).toBe("Ada")
  })

  test("the guest's transport and sync work with the host's link, store and file", async () => {
    const folder = temporaryFolder()
    const { port1, port2 } = new MessageChannel()
    const dots = [port1, port2].map(() =>
      host
        .createDot()
        .add(host.store({ cart: {} }))
        .add(host.bridge),
    )
    await Promise.all(
      [port1, port2].map(async (end, index) => {
        const link = await dots[index].bridge(guest.port(end))
        onTestFinished(() => link.close())
        await dots[index]
          .add(host.persist)
          .persist("cart", guest.file(join(folder, `${index}.json`)))
        await dots[index].add(guest.sync).sync(link, "cart")
      }),
    )
    await dots[0].set("cart.tea", 2)
    await expect.poll(() => dots[1].get("cart"), { timeout: 30_000 }).toEqual({ tea: 2 })
    await dots[1].set("cart.pot", { size: 1 })
    await dots[1].delete("cart.tea")
    await expect.poll(() => dots[0].get("cart"), { timeout: 30_000 }).toEqual({ pot: { size: 1 } })
    await Promise.all(dots.map((dot) => dot.add(host.settle).settle()))
  })
})
