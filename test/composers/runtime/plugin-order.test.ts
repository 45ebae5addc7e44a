import createDot from "dotwire"
import { middleware } from "dotwire/middleware"
import { namespace } from "dotwire/namespace"
import { order } from "dotwire/order"
import { definePlugin, plugin, shutdown } from "dotwire/plugin"
import fc from "fast-check"
import { expect, test } from "vitest"
import "../../support/seed.js"

const create = (): any => createDot().add(plugin).add(middleware).add(order)

const kinds = {
  listeners: (dot, note) => dot.on("page", note),
  "listeners of an added composer": (dot, note) => dot.add((self) => void self.any("page", note)),
  middleware: (dot, note) => dot.use("page", (_emit, next) => note() ?? next()),
  transforms: (dot, note) => dot.transform("page", note),
}

const noting = (log, register, name, fields = {}): any =>
  definePlugin({ name, ...fields, setup: (dot) => void register(dot, () => void log.push(name)) })

test.for(Object.entries(kinds))("%s keep their order, however they are loaded", ([, register]) => {
  const names = ["a", "b", "c", "d", "e"]
  const anyOrder = fc.shuffledSubarray(names, { minLength: 5 })
  const rules = { b: { after: ["a", "absent"], before: ["c"] }, d: { after: ["c"], before: ["e"] } }

  return fc.assert(
    fc.asyncProperty(
      anyOrder,
      fc.subarray(names),
      fc.constantFrom(...names),
      async (all, reloaded, silent) => {
        const [dot, log, loaded] = [create(), [], {}]
        const load = async (name) => {
          loaded[name] = await dot.plugin(
            noting(log, name === silent ? () => {} : register, name, rules[name]),
          )
        }
        for (const name of all) await load(name)
        await dot("page")
        for (const name of reloaded) await loaded[name].dispose().then(() => load(name))
        await dot("page")

        const expected = names.filter((name) => name !== silent)
        expect(log).toEqual([...expected, ...expected])
      },
    ),
    { numRuns: 30 },
  )
})

test("a plugin only moves back, so it never gets ahead of the host's guard", async () => {
  const [dot, log] = [create(), [] as string[]]
  await dot.plugin(noting(log, kinds.middleware, "late", { after: ["early"] }))
  await dot.plugin(noting(log, kinds.middleware, "free", { after: ["absent"] }))
  kinds.middleware(dot, () => void log.push("guard"))
  await dot.plugin(noting(log, kinds.middleware, "early"))
  await dot("page")
  expect(log).toEqual(["free", "guard", "early", "late"])
})

test.for([
  (dot, note) => dot.on("page", note, { priority: 1 }),
  (dot, note) => dot.transform("page", note, { order: -1 }),
])("a rank counts for more than a name", async (ranked) => {
  const [dot, log] = [create(), []]
  await dot.plugin(
    noting(log, kinds[ranked.toString().includes("transform") ? "transforms" : "listeners"], "a"),
  )
  await dot.plugin(noting(log, ranked, "b", { after: ["a"] }))
  await dot("page")
  expect(log).toEqual(["b", "a"])
})

test("the order holds in a namespace, and its wrapper goes with the plugins", async () => {
  const [dot, log] = [create().add(namespace), []]
  const { find } = dot.core
  const inRoom = (scope, note) => scope.namespace("room").on("page", note)
  await dot.plugin(noting(log, inRoom, "b", { after: ["a"] }))
  await dot.plugin(noting(log, inRoom, "a"))
  await dot.namespace("room")("page")
  await shutdown(dot)
  expect([log, dot.core.find]).toEqual([["a", "b"], find])
})

test("a circle is refused, and leaves the order as it was", async () => {
  const [dot, log] = [create(), []]
  await dot.plugin(noting(log, kinds.listeners, "b", { after: ["a"] }))
  await expect(
    dot.plugin(noting(log, kinds.listeners, "a", { after: ["b"] })),
  ).rejects.toMatchObject({
    code: "DOT_CYCLE",
    message: 'Plugins form a cycle: "a" is to run before "b", which is to run before "a"',
  })
  await dot.plugin(noting(log, kinds.listeners, "a"))
  await dot("page")
  expect(log).toEqual(["a", "b"])
})
