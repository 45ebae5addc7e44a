import createDot from "dotwire"
import { namespace } from "dotwire/namespace"
import { plugin } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { expect, test, vi } from "vitest"
import { z } from "zod"
import { sleep } from "../support/async.js"

const schema = { type: "object", required: ["id"], properties: { id: { type: "integer" } } }

const create = (): any =>
  createDot()
    .add(registry({ strict: true }))
    .add(plugin)
    .add(namespace)
    .register("opened", { schema, description: "A file was opened" })

test("a channel has a unique name and a JSON Schema, which rejects other messages", async () => {
  const dot = create()
  const listener = vi.fn()
  dot.on("opened", listener)
  await expect(async () => dot.opened({ id: "one" })).rejects.toThrow(/"opened": id: /)
  await dot.opened({ id: 1 })
  expect(listener).toHaveBeenCalledOnce()
  expect(() => dot.register("opened")).toThrow("registered already")
  expect(() => dot("closed")).toThrow("not a registered event")
})

test("a message is a live object or JSON text", () => {
  const parse = (message) => (typeof message === "string" ? JSON.parse(message) : message)
  const dot = create().register("moved", {
    schema: z.preprocess(parse, z.object({ id: z.number() })),
  })
  dot.on("moved", (_prop, { id }) => id)
  expect([dot.moved({ id: 1 }), dot.moved({ arg: '{"id":2}' })]).toEqual([1, 2])
})

test("a factory's namespace keeps its channel names apart", async () => {
  const dot = create()
  const files = dot.namespace("files").register("opened")
  files.on("opened", () => "in files")
  expect([files.opened(), await dot.opened({ id: 1 })]).toEqual(["in files", undefined])
})

test("a channel is an object to pass around, and tells when all subscribers are done", async () => {
  const dot = create()
  let shown
  dot.on("opened", async (_prop, { id }) => void (shown = await sleep(1).then(() => id)))
  const { opened } = dot
  await opened({ id: 3 })
  expect(shown).toBe(3)
})

test("an agent skips its own messages, and drops one subscription or all", async () => {
  const dot = create()
  const seen = []
  const agents = {}
  const join = (name) =>
    dot.plugin(
      (scope) => {
        const off = scope.on("opened", () => void seen.push(`${name} list`))
        scope.on("opened", () => void seen.push(`${name} view`))
        agents[name] = { publish: scope.opened, off }
      },
      { ignoreOwn: true },
    )
  const [, second] = [await join("first"), await join("second")]

  await agents["first"].publish({ id: 1 })
  expect(seen.splice(0)).toEqual(["second list", "second view"])
  agents["first"].off()
  await second.dispose()
  await dot.opened({ id: 2 })
  expect(seen).toEqual(["first view"])
})
