import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { middleware } from "dotwire/middleware"
import { once } from "dotwire/once"
import { order } from "dotwire/order"
import { plugin } from "dotwire/plugin"
import { registry } from "dotwire/registry"
import { settle } from "dotwire/settle"
import { tags } from "dotwire/tags"
import { ttl } from "dotwire/ttl"
import fc from "fast-check"
import { expect, test } from "vitest"
import { z } from "zod"

// The same listeners run on the kernel's plain loop, and under any mix of ways to deliver.

const composers = [once, ttl, plugin, settle, order, tags, deliver, registry, middleware]

const listenerPlan = fc.record({
  action: fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom("nothing", "value", "promise", "arg") },
    fc.constantFrom("cancel", "throw", "valueFn", "signalValue", "remove", "dispose"),
  ),
  options: fc.constantFrom({}, {}, { once: true }, { count: 2 }, { ttl: 0 }, { ttl: 1e6 }),
  inPlugin: fc.boolean(),
})

const maybe = (...values) => fc.constantFrom(undefined, ...values)

const deliveryPlan = fc.record({
  composers: fc.shuffledSubarray(composers, { minLength: composers.length }),
  steps: fc.subarray(["schema", "use", "transform", "moderate", "catch", "phase", "slot"]),
  asyncSteps: fc.boolean(),
  options: fc.record({
    priority: maybe(3),
    tags: maybe("a"),
    serial: maybe(true),
    clone: maybe(true),
    defer: maybe(true),
  }),
  controls: fc.record({
    meta: maybe({}),
    defer: maybe(true),
    concurrency: maybe(1, 2),
    quorum: maybe({ share: 1 }),
    timeout: maybe(1e6),
  }),
  gather: fc.boolean(),
})

function addSteps(dot, { steps, asyncSteps }) {
  const step = (fn) => (asyncSteps ? async (...values) => fn(...(await values)) : fn)
  const ignore = step(() => undefined)
  const add = {
    schema: () => dot.register("a", { schema: z.number().refine(step(() => true)), clone: true }),
    use: () => dot.use(step((_emit, next) => next())),
    transform: () => dot.transform(step((_prop, arg) => arg)),
    moderate: () => dot.moderate("a", ignore),
    catch: () => dot.catch(step((error) => Promise.reject(error))),
    phase: () => dot.on("a", ignore, { phase: "before" }),
    // Under a concurrency of 1 this holds all the others back.
    slot: () => dot.on("a", ignore, { priority: 9 }),
  }
  for (const name of steps) add[name]()
}

async function play(listeners, delivery?) {
  const dot: any = createDot()
  for (const composer of delivery?.composers ?? [once, ttl, plugin, settle]) dot.add(composer)
  let scope
  const loaded = await dot.plugin((self) => void (scope = self))
  const calls = []

  const offs = listeners.map(({ action, options, inPlugin }, index) => {
    const listener = (_prop, arg, self, _event, signal) => {
      calls.push([index, arg, self === scope])
      if (action === "throw") throw new Error(`listener ${index}`)
      if (action === "cancel") signal.cancel = true
      if (action === "arg") signal.arg = arg + 10
      if (action === "signalValue") signal.value = `set by ${index}`
      if (action === "valueFn") signal.valueFn = (_prop, last) => `computed by ${index}: ${last}`
      if (action === "remove") offs[index + 1]?.()
      if (action === "dispose") void loaded.dispose()
      if (action === "promise") return Promise.resolve(`promised by ${index}`)
      return action === "value" ? index : undefined
    }
    return (inPlugin ? scope : dot).on("a", listener, { ...options, ...delivery?.options })
  })

  if (delivery) addSteps(dot, delivery)
  const emitter = delivery ? dot.with({ ...delivery.controls, tags: "a" }) : dot
  const results = []
  for (const arg of [1, 2, 3]) {
    const emit = async () => (delivery?.gather ? emitter.gather("a", arg) : emitter("a", arg))
    results.push(await dot.settle(() => emit().catch((error) => error.message)))
  }
  await loaded.dispose()
  for (const off of offs) off()
  return { calls, results }
}

test("cancellation, signal.arg, results, once, ttl and ownership are the same under each", async () => {
  const plans = fc.array(listenerPlan, { maxLength: 6 })

  await fc.assert(
    fc.asyncProperty(plans, deliveryPlan, async (listeners, delivery) => {
      const has = (wanted) => listeners.some(({ action }) => action === wanted)
      // Where the manual says that they differ: gather goes on after a throw, and a deferred
      // listener comes too late to set valueFn.
      fc.pre(!(delivery.gather && has("throw")) && !(delivery.options.defer && has("valueFn")))

      const [expected, actual] = [await play(listeners), await play(listeners, delivery)]
      expect(actual.calls).toEqual(expected.calls)
      if (!delivery.gather) return void expect(actual.results).toEqual(expected.results)

      const added = delivery.steps.filter((name) => name === "phase" || name === "slot").length
      expect(actual.results.flat()).toHaveLength(expected.calls.length + 3 * added)
    }),
    { numRuns: 500 },
  )
})
