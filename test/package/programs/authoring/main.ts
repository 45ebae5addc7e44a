// Puts the manual's three composers to work beside dotwire's own. The test copies them here.
import assert from "node:assert/strict"
import createDot from "dotwire"
import { defineComposer } from "dotwire/composer"
import { middleware } from "dotwire/middleware"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { pipe } from "dotwire/pipe"
import { plugin } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import { audit } from "./audit.js"
import { debounce } from "./debounce.js"
import { retry } from "./retry.js"

interface Events {
  search: (arg: { text: string }) => void
  save: (arg: number) => Promise<string>
  count: () => number
}

// Its declaration must be able to name what the list brings.
export const feature = defineComposer({
  name: "feature",
  needs: [store, once, retry],
  setup: (dot) => void dot.with({ retry: 1 }).get("user"),
})

const createApp = () => createDot<Events>().add(namespace).add(middleware).add(plugin).add(settle)

async function debounceInNamespaces() {
  const app = createApp().add(once)
  const early = app.namespace("early")
  const dot = app.add(debounce)
  const heard: string[] = []
  for (const room of [dot, dot.namespace("early"), dot.namespace("late").namespace("inner")]) {
    room.on("search", (_prop, { text }) => void heard.push(text), { debounce: 5, once: true })
    await Promise.all(["d", "do", "dot"].map((text) => room("search", { text })))
  }
  await early("search", { text: "after once" })
  assert.deepEqual(heard, ["dot", "dot", "dot"])

  // @ts-expect-error the option is a number
  assert.throws(() => dot.on("search", () => {}, { debounce: "5" }), /milliseconds/)
}

async function debounceEndsWithItsPlugin() {
  const dot = createApp().add(debounce)
  const feature = await dot.plugin((scope) => {
    scope.on("search", () => assert.fail("It was disposed"), { debounce: 60_000 })
  })
  const emit = dot("search", { text: "dot" })
  await feature.dispose()
  await emit
}

async function retryAmongOthers() {
  const dot = createApp().add(pipe).add(retry)
  const target = createDot<Events>()
  const caught: unknown[] = []
  const forwarded: number[] = []
  let failures = 2
  dot.catch("save", (error) => void caught.push(error))
  dot.on("save", async () => {
    if (failures-- > 0) throw new Error("Busy")
    return "saved"
  })
  assert.equal(await dot.settle(() => dot.with({ retry: 2 })("save", 1)), "saved")
  assert.deepEqual(caught, [])

  failures = 5
  await dot.settle(() => dot.with({ retry: 1 })("save", 2))
  assert.deepEqual([failures, caught], [3, [new Error("Busy")]])

  let calls = 0
  dot.on("count", () => (++calls < 3 ? assert.fail("Not yet") : calls))
  target.on("count", () => void forwarded.push(calls))
  dot.pipe(target, "count")
  assert.throws(() => dot("count"), /Not yet/)
  assert.equal(dot.with({ retry: 1 })("count"), 3)
  assert.deepEqual(forwarded, [3])

  const room = dot.namespace("room")
  room.on("count", () => (++calls < 5 ? assert.fail("Not yet") : calls))
  assert.equal(room.with({ retry: 1 })("count"), 5)

  // @ts-expect-error the control is a number
  assert.throws(() => dot.with({ retry: "2" }), /whole number/)
}

async function auditBetweenValidationAndMiddleware() {
  const dot = createApp().add(audit).add(registry).namespace("room")
  const steps: string[] = []
  const stop = dot.audit((event) => void steps.push(`audit ${event}`))
  dot.use("save", (_emit, next) => {
    steps.push("middleware")
    return next()
  })
  const validate = (value: unknown) => {
    steps.push("validate")
    return value === 0 ? { issues: [{ message: "Zero" }] } : { value }
  }
  dot.register("save", { schema: { "~standard": { version: 1, vendor: "test", validate } } })

  await dot("save", 1)
  assert.throws(() => dot("save", 0), /Zero/)
  stop()
  await dot("save", 2)
  assert.equal(steps.join(), "validate,audit save,middleware,validate,validate,middleware")
}

for (const check of [
  debounceInNamespaces,
  debounceEndsWithItsPlugin,
  retryAmongOthers,
  auditBetweenValidationAndMiddleware,
]) {
  await check()
  console.log(check.name)
}
