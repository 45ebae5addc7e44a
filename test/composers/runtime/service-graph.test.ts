import createDot from "dotwire"
import { listSubscriptions } from "dotwire/composer"
import { inspect } from "dotwire/inspect"
import { definePlugin, defineService, plugin, shutdown } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import fc from "fast-check"
import { expect, onTestFinished, test, vi } from "vitest"
import "../../support/seed.js"

const SIZE = 7
const index = fc.nat(SIZE - 1)
const delay = fc.constantFrom(0, 0, 1, 3, 10)

// Plugin n provides service n, and injects only lower ones.
const node = fc.record({
  required: fc.uniqueArray(index, { maxLength: 2 }),
  optional: fc.uniqueArray(index, { maxLength: 2 }),
  fails: fc.nat(7).map((roll) => roll === 7),
  setUp: delay,
  cleanUp: delay,
  work: delay,
})
const graph = fc.array(node, { minLength: SIZE, maxLength: SIZE }).map((nodes) =>
  nodes.map(({ required, optional, ...rest }, at) => ({
    ...rest,
    required: required.filter((other) => other < at),
    optional: optional.filter((other) => other < at),
  })),
)
const action = fc.constantFrom("load", "load", "load", "dispose", "reload", "emit")
const steps = fc.array(fc.tuple(action, index, delay), { maxLength: 40, size: "max" })

const after = (milliseconds: number, work: () => unknown) =>
  milliseconds ? new Promise((resolve) => setTimeout(resolve, milliseconds)).then(work) : work()

function createWorld(nodes) {
  const faults: string[] = []
  const runs: any[] = []
  const errors: any[] = []
  const onError = (error) => errors.push(error)
  const dot: any = createDot().add(plugin).add(inspect).add(settle({ onError }))

  const plugins = nodes.map((each, at) =>
    definePlugin({
      name: String(at),
      provides: { own: defineService(String(at)) },
      inject: Object.fromEntries([
        ...each.required.map((other) => [`required ${other}`, defineService(String(other))]),
        ...each.optional.map((other) => [
          `optional ${other}`,
          defineService(String(other)).optional,
        ]),
      ]),
      setup(scope: any, { services }): any {
        const run = { at, services, cleanUps: 0, isOpen: true }
        const check = (moment: string) => {
          if (!run.isOpen) faults.push(`${at} is closed ${moment}`)
          for (const [key, service] of Object.entries<any>(services)) {
            if (service ? !service.isOpen : key.startsWith("required"))
              faults.push(`${at} lacks ${key} ${moment}`)
          }
        }
        if (runs.some((other) => other.at === at && other.isOpen)) faults.push(`${at} runs twice`)
        runs.push(run)
        check("as it starts")

        scope.on("work", () => after(each.work, () => check("in a listener")))
        return after(each.setUp, () => {
          check("in its set-up")
          scope.onDispose(() =>
            after(each.cleanUp, () => {
              check("in its clean-up")
              run.cleanUps++
              run.isOpen = false
            }),
          )
          if (each.fails) throw new Error("planned")
          return { own: run }
        })
      },
    }),
  )
  return { dot, plugins, faults, runs, errors, onError }
}

// Which plugins are to be active, and with which optional services, knowing only which are loaded.
function predict(nodes, loaded: Map<number, unknown>) {
  const active = new Map<number, number[]>()
  nodes.forEach(({ required, optional, fails }, at) => {
    if (!loaded.has(at) || fails || !required.every((other) => active.has(other))) return
    active.set(
      at,
      optional.filter((other) => active.has(other)),
    )
  })
  return active
}

test(
  "random graphs of services keep the rules, in any order of events",
  { timeout: 120_000 },
  async () => {
    vi.useFakeTimers()
    onTestFinished(() => void vi.useRealTimers())

    const property = fc.asyncProperty(
      graph,
      steps,
      fc.boolean(),
      async (nodes, plan, endsEarly) => {
        const { dot, plugins, faults, runs, errors, onError } = createWorld(nodes)
        const loaded = new Map<number, any>()
        let open = 0
        const follow = (promise) => {
          open++
          void promise.catch(onError).then(() => open--)
        }

        for (const [kind, at, pause] of plan) {
          if (kind === "emit") follow(dot("work"))
          if ((kind === "dispose" || kind === "reload") && loaded.has(at)) {
            follow(loaded.get(at).dispose())
            loaded.delete(at)
          }
          if ((kind === "load" || kind === "reload") && !loaded.has(at)) {
            loaded.set(at, dot.plugin(plugins[at]))
            follow(loaded.get(at))
          }
          if (pause) await vi.advanceTimersByTimeAsync(pause)
        }

        if (!endsEarly) {
          await vi.advanceTimersByTimeAsync(1000)
          const running = runs.filter(({ isOpen }) => isOpen)
          const given = ({ at, services }) =>
            nodes[at].optional.filter((other) => services[`optional ${other}`])
          const expected = predict(nodes, loaded)
          expect(new Map(running.map((run) => [run.at, given(run)]))).toEqual(expected)
          for (const { name, status, missing } of dot.inspect().plugins) {
            const lacking = nodes[name].required.filter((other) => !expected.has(other)).map(String)
            const wanted = lacking.length ? "waiting" : nodes[name].fails ? "failed" : "active"
            expect([status, missing]).toEqual([wanted, lacking])
          }
        }

        follow(shutdown(dot))
        await vi.advanceTimersByTimeAsync(1000)
        expect(faults).toEqual([])
        expect(runs.filter(({ cleanUps }) => cleanUps !== 1)).toEqual([])
        expect(errors.filter(({ cause }) => cause?.message !== "planned")).toEqual([])
        expect(dot.inspect()).toMatchObject({ plugins: [], pending: [] })
        // With no timer and no promise left, nothing keeps a process alive.
        expect([open, vi.getTimerCount(), listSubscriptions(dot)]).toEqual([0, 0, []])
      },
    )
    await fc.assert(property, { numRuns: Number(process.env.RUNS ?? 300) })
  },
)
