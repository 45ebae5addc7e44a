import createDot from "dotwire"
import {
  blame,
  controlsOf,
  createOwner,
  createScope,
  defineComposer,
  derive,
  inheritanceOf,
  listSubscriptions,
  own,
  pluginOf,
  provide,
  readKeys,
  spellingsOf,
  takeControls,
  takeOptions,
  wrap,
  wrapPaths,
} from "dotwire/composer"
import { meta } from "dotwire/meta"
import { plugin } from "dotwire/plugin"
import { describe, expect, test, vi } from "vitest"
import { failureOf, sleep } from "../../support/async.js"

const create = (): any => createDot().add(plugin)
const define: any = defineComposer

function scopeOf(dot) {
  const owner = createOwner("owner", 1000)
  return { owner, scope: createScope(dot, owner) as any }
}

describe("defineComposer", () => {
  test("of two copies with one id, the first serves for as long as it stays added", async () => {
    const log: string[] = []
    const [first, second] = ["first", "second"].map((name) =>
      define({ id: "acme/copy", name, setup: () => void log.push(name) }),
    )
    const dot = create()
    const loaded = await dot.plugin((scope) => void scope.add(first).add(second))
    expect(log).toEqual(["first"])
    await loaded.dispose()
    dot.add(second)
    expect(log).toEqual(["first", "second"])
  })

  test.for([
    ["subscribe", undefined, ["onDemand", "onDemand"]],
    ["subscribe", false, []],
    ["emit", undefined, []],
    ["emit", true, ["always", "always"]],
  ] as const)(
    "one that wraps %s, with inherit: %s, is handed down as %j",
    ([seam, inherit, modes]) => {
      const dot = createDot()
      const setup = (self) => void wrap(self, seam, 1, (next) => next)
      dot.add(define({ name: "wrapper", inherit, defaults: { size: 1 }, setup })({ size: 2 }))
      expect([...inheritanceOf(dot).composers.values()]).toEqual(modes)
    },
  )
})

describe("controls", () => {
  function withControl() {
    const dot: any = createDot().add(meta)
    takeControls(dot, { size: Number })
    dot.any("read", (_prop, _arg, _dot, _event, signal) => [controlsOf(signal), signal.meta])
    return dot
  }

  test("are converted, unless they are undefined, and meta is none", () => {
    const dot = withControl()
    expect(dot.with({ size: "2", meta: { a: 1 } }).read()).toEqual([{ size: 2 }, { a: 1 }])
    expect(dot.with({ size: undefined }).read()[0]).toEqual({ size: undefined })
    expect(dot.with({ meta: {} }).read()[0]).toBeUndefined()
  })

  test("bad ones are refused by name", async () => {
    const dot = withControl()
    expect(() => dot.with({ colour: 1 })).toThrow(/with.*"colour".*meta.*size/)
    for (const given of [1, null]) expect(() => dot.with(given)).toThrow(/^with/)
    for (const name of ["size", "meta"]) {
      const error = await failureOf(() => takeControls(dot, { [name]: Number }))
      expect(error.code).toBe("DOT_NAME_TAKEN")
    }
  })
})

describe("a scope", () => {
  test("that is disposed says so for what it lacks, but can be awaited and serialised", async () => {
    const { owner, scope } = scopeOf(createDot())
    void owner.dispose()
    expect(() => scope.gone()).toThrow("is disposed")
    expect([scope.then, scope.toJSON, scope[Symbol.iterator]]).toEqual(Array(3).fill(undefined))
    expect((derive(createDot(), {}) as any).gone).toBeUndefined()
  })

  test("owns the members that it adds, and not those that it changes", () => {
    const dot: any = Object.assign(createDot(), { changed: 1 })
    dot.on("taken", () => {})
    const { owner, scope } = scopeOf(dot)
    Object.assign(scope, { changed: 2, added: 2, taken: 2 })
    void owner.dispose()
    expect([dot.changed, dot.added, dot.taken]).toEqual([2, undefined, undefined])
  })

  test("owns what its detached methods register, and what a view of it adds", () => {
    const dot = createDot()
    const { owner, scope } = scopeOf(dot)
    const { any } = scope
    any("a", () => {})
    derive(scope, {}).add((self) => void self.on("b", () => {}))
    expect(listSubscriptions(dot)).toHaveLength(2)
    void owner.dispose()
    expect(listSubscriptions(dot)).toEqual([])
  })

  test("a second disposal ends with the first", async () => {
    const { owner, scope } = scopeOf(createDot())
    const closed = vi.fn()
    own(scope, () => sleep().then(closed))
    void owner.dispose()
    await owner.dispose()
    expect(closed).toHaveBeenCalledOnce()
  })
})

describe("provide", () => {
  test("takes the name of a helper that only on keeps, but no other", () => {
    const { scope } = scopeOf(createDot())
    for (const name of ["free", "replaced"]) scope.on(name, () => {})
    provide(scope, { free: () => "method" })
    expect(scope.free()).toBe("method")
    scope.replaced = () => {}
    for (const name of ["replaced", "free", "on"]) {
      expect(() => provide(scope, { [name]() {} })).toThrow(`dot.${name} is taken`)
    }
  })

  test("a method acts for the view that it is called on", () => {
    const dot: any = createDot()
    provide(dot, { self: (caller) => caller })
    const { scope } = scopeOf(dot)
    expect(dot.self.call(scope)).toBe(scope)
    expect(dot.self.call(createDot())).toBe(dot)
  })
})

describe("blame", () => {
  test("leaves a primitive as it is, and no name replaces none", () => {
    const error = blame(new Error(), "first")
    expect([blame("text", "a"), pluginOf(blame(error, undefined))]).toEqual(["text", "first"])
  })

  test("a listener of a composer that the instance holds too fails with its own error", async () => {
    const dot = create()
    const error = new Error()
    const shared = (self) =>
      void self.on("fail", () => {
        throw error
      })
    await dot.plugin((scope) => void scope.add(shared))
    dot.add(shared)
    expect(await failureOf(() => dot.fail())).toBe(error)
    expect(pluginOf(error)).toBeUndefined()
  })
})

describe("paths", () => {
  test("a bad one names the method", () => {
    expect(() => readKeys("freeze", [{}])).toThrow(
      expect.objectContaining({
        message: expect.stringContaining("freeze"),
        cause: expect.any(TypeError),
      }),
    )
  })

  test("an emit is also spelt as each listener that it reaches was added", () => {
    const dot: any = createDot()
    dot.any("admin", "users.delete", () => {})
    expect(spellingsOf(dot, "admin", ["users.delete", "7"])).toEqual([
      ["admin", "users.delete", "7"],
      ["admin", "users", "delete", "7"],
    ])
    expect(spellingsOf(dot, "admin", ["users", "delete", "a.b"])).toEqual([
      ["admin", "users", "delete", "a.b"],
    ])
  })

  test("items are found along a path and below it, and cover only their own emits", () => {
    const dot: any = createDot()
    const items = wrapPaths<string>(dot, { 1: (found) => found })
    for (const path of ["a", "a.b", "a.b.c", "other"]) items.add(dot, [path], path)
    expect([items.along(["a.b"]), items.below(["a.b"])]).toEqual([
      ["a", "a.b"],
      ["a.b", "a.b.c"],
    ])
    expect(dot("a.b")).toEqual(["a", "a.b"])
    expect(dot()).toBeInstanceOf(Promise)
  })
})

test("a listener with none of a composer's options gives it nothing", () => {
  expect(takeOptions({ options: { other: 1 } } as never, "mine")).toBeUndefined()
})
