import createDot from "dotwire"
import {
  defineComposer,
  isWaiting,
  listSubscriptions,
  onUnsubscribe,
  own,
  provide,
  takeOptions,
  wrap,
} from "dotwire/composer"
import fc from "fast-check"
import { describe, expect, test, vi } from "vitest"
import { failureOf, sleep } from "../../support/async.js"

const stepper: any = defineComposer<any, any>({
  name: "stepper",
  defaults: { step: 1 },
  configure(_dot, { step }) {
    if (step < 0) throw new RangeError("negative")
  },
  setup: (dot, options) => provide(dot, { step: () => options.step }),
})

describe("defineComposer", () => {
  test.for([
    ["added", 1, (dot) => dot.add(stepper)],
    ["called with nothing", 1, (dot) => dot.add(stepper())],
    ["configured", 5, (dot) => dot.add(stepper({ step: 5 }))],
    ["configured with undefined", 1, (dot) => dot.add(stepper({ step: undefined }))],
    ["called", 1, (dot) => stepper(dot)],
    ["called with options", 5, (dot) => stepper(dot, { step: 5 })],
    ["imported", 1, (dot) => dot.add(Promise.resolve({ default: stepper }))],
  ] as const)("works when %s, and only once", async ([, step, add]) => {
    const dot: any = createDot()
    await add(dot)
    stepper(dot.add(stepper))
    expect(dot.step()).toBe(step)
  })

  test("can be configured once, later, and for that instance alone", () => {
    const dot: any = createDot().add(stepper)
    expect(dot.add(stepper({ step: 2 })).step()).toBe(2)
    expect(() => dot.add(stepper({ step: 3 }))).toThrow(
      expect.objectContaining({
        code: "DOT_CONFIGURED",
        message: expect.stringMatching(/^stepper/),
      }),
    )
    expect(dot.step()).toBe(2)
    expect((createDot().add(stepper) as any).step()).toBe(1)
  })

  test("a refused configuration does not count", () => {
    const dot: any = createDot()
    expect(() => dot.add(stepper({ stpe: 2 }))).toThrow(
      'stepper has no option "stpe"; it takes step',
    )
    expect(() => dot.add(stepper(7))).toThrow("stepper takes an options object")
    expect(() => dot.add(stepper({ step: -1 }))).toThrow("negative")
    expect(dot.step()).toBe(1)
    expect(dot.add(stepper({ step: 2 })).step()).toBe(2)
  })

  test("without defaults it takes no option, rather than losing one", () => {
    const plain: any = defineComposer({ name: "plain", setup() {} })
    expect(() => createDot().add(plain({ a: 1 }))).toThrow('plain has no option "a"; it takes none')
  })

  test("adds what it needs first, and waits for an async need", async () => {
    const order = []
    const slow = async () => void order.push(await sleep(2).then(() => "slow"))
    const needy = defineComposer({
      name: "needy",
      needs: [stepper, slow],
      setup: (dot: any) => void order.push(dot.step()),
    })
    await createDot().add(needy)
    expect(order).toEqual(["slow", 1])
  })

  test("an async set-up that failed can be configured and tried again", async () => {
    const setup = vi.fn().mockRejectedValueOnce(new Error("once")).mockResolvedValue(undefined)
    const flaky: any = defineComposer<any, any, any>({ name: "flaky", defaults: { n: 0 }, setup })
    const dot = createDot()
    await expect(dot.add(flaky({ n: 1 }))).rejects.toThrow("once")
    expect(await dot.add(flaky({ n: 2 }))).toBe(dot)
    expect(setup).toHaveBeenLastCalledWith(dot, { n: 2 })
  })
})

describe("provide", () => {
  test("a method gets the instance, also when detached", () => {
    const dot: any = createDot()
    provide(dot, { echo: (caller, ...values) => [caller === dot, ...values], table: { size: 1 } })
    const { echo } = dot
    expect([dot.echo(1), echo(2), { echo }.echo(3)]).toEqual([1, 2, 3].map((n) => [true, n]))
    expect(dot.table).toEqual({ size: 1 })
  })

  test("refuses a user's helper, and then installs nothing", async () => {
    const dot: any = createDot()
    dot.any("step", () => "mine")
    const error = await failureOf(() => provide(dot, { other() {}, step() {} }))
    expect(error).toMatchObject({
      code: "DOT_NAME_TAKEN",
      message: expect.stringContaining("dot.step"),
    })
    expect([dot.step(), dot.other]).toEqual(["mine", undefined])
  })
})

describe("wrap", () => {
  test("nests by rank, whatever the order of wrapping and undoing", { timeout: 60_000 }, () => {
    const layers = fc.uniqueArray(fc.tuple(fc.integer(), fc.boolean()), {
      selector: ([rank]) => rank,
    })
    fc.assert(
      fc.property(layers, (plan) => {
        const dot = createDot()
        const { emit } = dot.core
        const seen = []
        const undos = plan.map(([rank]) =>
          wrap(
            dot,
            "emit",
            rank,
            (next) =>
              (...values) => (seen.push(rank), next(...values)),
          ),
        )
        plan.forEach(([, keep], index) => keep || undos[index]())
        dot("event")
        const kept = plan.filter(([, keep]) => keep).map(([rank]) => rank)
        expect(seen).toEqual(kept.sort((first, second) => first - second))
        undos.forEach((undo) => undo())
        expect(dot.core.emit).toBe(emit)
      }),
    )
  })

  test("an emit that waited meets the wrappers that came meanwhile", async () => {
    const dot = createDot()
    wrap(
      dot,
      "emit",
      1,
      (next) =>
        (...values) =>
          sleep().then(() => next(...values)),
    )
    const result = dot("event")
    wrap(dot, "emit", 2, () => () => "guarded")
    expect(await result).toBe("guarded")
  })

  test("refuses what is no seam or rank", () => {
    expect(() => wrap(createDot(), "tree" as any, 1, (next) => next)).toThrow(TypeError)
    expect(() => wrap(createDot(), "emit", NaN, (next) => next)).toThrow(TypeError)
  })
})

test("a composer takes its own listener options and leaves the others", () => {
  const dot: any = createDot()
  const cleanUp = vi.fn()
  const taken = []
  wrap(dot, "subscribe", 1, (next) => (listener) => {
    taken.push(takeOptions(listener, "mine"))
    const off = next(listener)
    onUnsubscribe(listener, cleanUp)
    return off
  })
  const listener = () => {}
  const options = Object.freeze({ mine: 1 })
  dot.on("a", listener, options)
  dot.on("b", listener)
  expect(() => dot.on("c", listener, { mine: 2, other: 1 })).toThrow("other")
  expect(taken).toEqual([{ mine: 1 }, undefined, { mine: 2 }])
  expect(listSubscriptions(dot, ["a"]).map((each) => each.taken)).toEqual([{ mine: 1 }])

  dot.off("a", listener)
  expect(cleanUp).toHaveBeenCalledOnce()
  expect(listSubscriptions(dot).map((each) => each.path)).toEqual([["b"]])
})

test("an undo runs once", () => {
  const undo = vi.fn(() => "undone")
  const run = own(createDot(), undo)
  expect([run(), run()]).toEqual(["undone", undefined])
})

test("only the result of an async emit is waiting", () => {
  const dot = createDot()
  dot.on("async", async () => {})
  expect([dot("sync"), dot("async"), null, { then: 1 }].map(isWaiting)).toEqual([
    false,
    true,
    false,
    false,
  ])
})
