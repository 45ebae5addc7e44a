import createDot from "dotwire"
import fc from "fast-check"
import { expect, test } from "vitest"

// The contract in its plainest form: one list, searched on every emit.
function createModel() {
  let entries = []
  const same = (first, second) => JSON.stringify(first) === JSON.stringify(second)
  const listen = (kind) => (path, fn) => {
    let entry = entries.find(
      (each) => each.kind === kind && each.fn === fn && same(each.path, path),
    )
    if (!entry) entries.push((entry = { kind, path, fn }))
    return () => void (entries = entries.filter((each) => each !== entry))
  }

  const model = (path) => {
    const above = entries
      .filter((each) => each.kind === "any" && same(each.path, path.slice(0, each.path.length)))
      .sort((first, second) => first.path.length - second.path.length)
    const exact = entries.filter((each) => each.kind === "on" && same(each.path, path))
    const signal: any = {}
    let value
    for (const entry of [...above, ...exact]) {
      if (signal.cancel || !entries.includes(entry)) continue
      const result = entry.fn(path.slice(1), undefined, model, path[0], signal)
      if (value === undefined) value = result
    }
    return value
  }

  return Object.assign(model, {
    on: listen("on"),
    any: listen("any"),
    off: (path, fn) =>
      void (entries = entries.filter((each) => each.fn !== fn || !same(each.path, path))),
  })
}

const LISTENERS = 5
const step = fc.record({
  action: fc.constantFrom("on", "on", "any", "any", "off", "unsubscribe", "emit", "emit", "emit"),
  path: fc.array(fc.constantFrom("a", "a", "a.a", "__proto__"), { maxLength: 3 }),
  pick: fc.nat(50),
})
const behaviour = fc.record({
  steps: fc.array(step, { maxLength: 2 }),
  result: fc.constantFrom(undefined, undefined, 0, null, "value"),
  cancel: fc.constantFrom(false, false, false, true),
})

function play(dot, steps, behaviours) {
  const log = []
  const unsubscribes = []
  let depth = 0

  const listeners = behaviours.map((each, id) => (prop, _arg, _dot, event, signal) => {
    log.push([id, event, prop])
    if (++depth < 3) each.steps.forEach(perform)
    depth--
    if (each.cancel) signal.cancel = true
    return each.result
  })

  function perform({ action, path, pick }) {
    if (action === "emit") {
      const result = dot(path)
      log.push(result instanceof Promise ? undefined : result)
    } else if (action === "unsubscribe") unsubscribes[pick % unsubscribes.length]?.()
    else unsubscribes.push(dot[action](path, listeners[pick % LISTENERS]))
  }

  steps.forEach(perform)
  for (const unsubscribe of unsubscribes) unsubscribe?.()
  return log
}

test(
  "the kernel acts as a naive model under random subscribes, unsubscribes and nested emits",
  { timeout: 60_000 },
  () => {
    const behaviours = fc.array(behaviour, { minLength: LISTENERS, maxLength: LISTENERS })
    fc.assert(
      fc.property(fc.array(step, { maxLength: 40, size: "max" }), behaviours, (steps, each) => {
        const dot = createDot()
        expect(play(dot, steps, each)).toEqual(play(createModel(), steps, each))
        expect(dot.core.tree.next?.size ?? 0).toBe(0)
      }),
      { numRuns: 500 },
    )
  },
)
