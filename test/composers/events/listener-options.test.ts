import createDot from "dotwire"
import { listSubscriptions } from "dotwire/composer"
import { deliver } from "dotwire/deliver"
import { namespace } from "dotwire/namespace"
import { once } from "dotwire/once"
import { order } from "dotwire/order"
import { pattern } from "dotwire/pattern"
import { plugin } from "dotwire/plugin"
import { replay } from "dotwire/replay"
import { settle } from "dotwire/settle"
import { tags } from "dotwire/tags"
import { ttl } from "dotwire/ttl"
import fc from "fast-check"
import { expect, onTestFinished, test, vi } from "vitest"

const composers = { once, ttl, replay, pattern, order, tags, deliver, namespace, plugin, settle }

const scenario = fc.record({
  added: fc.shuffledSubarray(Object.keys(composers), { minLength: Object.keys(composers).length }),
  method: fc.constantFrom("on", "any", "match"),
  inNamespace: fc.boolean(),
  inPlugin: fc.boolean(),
  ending: fc.constantFrom("undo", "off", "offAll", "abort", "dispose"),
  options: fc.record(
    {
      count: fc.integer({ min: 1, max: 5 }),
      ttl: fc.constantFrom(0, 100, Infinity),
      replay: fc.boolean(),
      priority: fc.integer({ min: -1, max: 1 }),
      phase: fc.constantFrom("before", "after"),
      tags: fc.constant("even"),
      defer: fc.boolean(),
      clone: fc.boolean(),
      serial: fc.boolean(),
    },
    { requiredKeys: [] },
  ),
})

test("any listener options hold together, in any order of add, plugin or namespace", async () => {
  let now = 0
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now)
  onTestFinished(() => clock.mockRestore())
  // Far enough off that only the clock above ends a listener, never its timer.
  const scale = 1e6

  await fc.assert(
    fc.asyncProperty(
      scenario,
      async ({ added, method, inNamespace, inPlugin, ending, options }) => {
        const root: any = createDot()
        for (const name of added) root.add(composers[name])
        const enter = (dot) => (inNamespace ? dot.namespace("room") : dot)
        const dot = enter(root)
        const emit = async (...numbers: number[]) => {
          for (const number of numbers) dot.with({ tags: number % 2 ? [] : "even" })("a.b", number)
          await root.settle({ timeout: Infinity })
        }

        const heard = []
        const listener = async (_prop, number) => void heard.push(number)
        const path = method === "match" ? "a.*" : "a.b"
        const controller = new AbortController()
        const given = {
          ...options,
          ...(options.count === 1 && { once: true, count: undefined }),
          ttl: options.ttl && options.ttl * scale,
          signal: controller.signal,
        }
        let undo
        const listen = (caller) => void (undo = enter(caller)[method](path, listener, given))

        await emit(0, 1)
        const loaded = inPlugin ? await root.plugin(listen) : listen(root)
        await emit(2, 3, 4)
        now += 100 * scale
        await emit(5, 6)

        const endings = {
          undo,
          off: () => dot.off(path, listener),
          offAll: () => dot.offAll(),
          abort: () => controller.abort(),
          dispose: loaded?.dispose ?? undo,
        }
        await endings[ending]()
        await emit(8)

        const past = options.replay ? [options.tags ? 0 : 1] : []
        const expected = [...past, 2, 3, 4, ...(options.ttl === 100 ? [] : [5, 6])]
          .filter((number) => options.ttl !== 0 && !(options.tags && number % 2))
          .slice(0, options.count)
        expect(heard).toEqual(expected)
        expect(listSubscriptions(dot)).toEqual([])
      },
    ),
    { numRuns: 300 },
  )
}, 60_000)
