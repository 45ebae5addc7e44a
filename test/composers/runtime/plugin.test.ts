import createDot from "dotwire"
import { defineComposer, dotError, listSubscriptions, provide, wrap } from "dotwire/composer"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { describe, expect, test, vi } from "vitest"
import { deferred, failureOf, sleep, unhandledDuring } from "../../support/async.js"

const create = (): any => createDot().add(plugin)
const listenerCount = (dot) => listSubscriptions(dot).length

const shared: any = defineComposer<any, any>({
  name: "shared",
  defaults: { colour: "grey" },
  setup(dot, options) {
    dot.on("paint", () => options.colour)
    provide(dot, { colour: () => options.colour })
  },
})

test("a loader in the place of a module is refused, since its module would never run", async () => {
  const dot = create()
  await expect(dot.plugin(() => import("dotwire/settle"))).rejects.toMatchObject({
    code: "DOT_PLUGIN_FAILED",
    message: expect.stringContaining("Pass import(...) itself"),
  })
  await dot.plugin((scope) => scope.add(import("dotwire/settle")))
  expect(dot.settle).toBeTypeOf("function")
})

describe("disposal", () => {
  test("undoes every kind of registration, newest first", async () => {
    const dot = create()
    const before = [Object.keys(dot), dot.core.emit]
    const order = []
    const loaded = await dot.plugin(async (scope) => {
      scope.onDispose(() => order.push(`first, ${listenerCount(dot)} listeners`))
      scope.any("helper", () => {})
      scope.assigned = 1
      wrap(
        scope,
        "emit",
        1,
        (next) =>
          (...values) =>
            next(...values),
      )
      await scope.plugin((child) => child.onDispose(() => order.push("child")))
      scope.onDispose(() =>
        sleep(2).then(() => order.push(`last, ${listenerCount(dot)} listeners`)),
      )
    })
    expect([dot.assigned, loaded.disposed]).toEqual([1, false])

    await Promise.all([loaded.dispose(), loaded.dispose()])
    expect(order).toEqual(["last, 1 listeners", "child", "first, 0 listeners"])
    expect([Object.keys(dot), dot.core.emit]).toEqual(before)
    expect(loaded.disposed).toBe(true)
  })

  test("covers what its listeners register later, and detached methods", async () => {
    const dot = create()
    const loaded = await dot.plugin(({ on }) => {
      on("start", async (_prop, _arg, scope) => {
        await sleep()
        scope.on("late", () => {})
      })
    })
    await dot("start")
    dot.on("mine", () => {})
    expect(listenerCount(dot)).toBe(3)
    await loaded.dispose()
    expect(listSubscriptions(dot).map(({ path }) => path)).toEqual([["mine"]])
  })

  test("during an emit stops its later listeners", async () => {
    const dot = create()
    const listener = vi.fn()
    dot.on("event", () => void loaded.dispose())
    const loaded = await dot.plugin((scope) => {
      scope.on("event", listener)
      scope.add(shared)
    })
    dot("event")
    expect(listener).not.toHaveBeenCalled()
  })

  test("during set-up leaves nothing alive when the plugin wakes and adds a child", async () => {
    const dot = create()
    const gate = deferred()
    const child = vi.fn()
    const unhandled = await unhandledDuring(async () => {
      const loading = dot.plugin(async (scope) => {
        scope.any("early", () => {})
        await gate.promise
        await scope.plugin(child)
      })
      await loading.dispose()
      expect((await loading).disposed).toBe(true)
      gate.resolve()
    })
    expect(child).not.toHaveBeenCalled()
    expect([listenerCount(dot), dot.early, dot.state.events.size, unhandled]).toEqual([
      0,
      undefined,
      0,
      [],
    ])
  })

  test("during its import never runs it", async () => {
    const composer = vi.fn()
    await create()
      .plugin(sleep().then(() => ({ default: composer })))
      .dispose()
    await sleep(5)
    expect(composer).not.toHaveBeenCalled()
  })

  test("does not hide a later failure of the set-up", async () => {
    const dot = create()
    const [error] = await unhandledDuring(() =>
      dot.plugin(() => sleep().then(() => Promise.reject(new Error("late")))).dispose(),
    )
    expect(error).toMatchObject({ code: "DOT_PLUGIN_FAILED", cause: new Error("late") })
  })

  test.for([
    ["a listener", (scope) => scope.on("a", () => {})],
    ["a helper", (scope) => scope.any("a", () => {})],
    ["a composer", (scope) => scope.add(shared)],
    ["a method", (scope) => provide(scope, { a() {} })],
    ["a wrapper", (scope) => wrap(scope, "emit", 1, () => () => "wrapped")],
    ["a lazy plugin", (scope) => scope.lazy("a", async () => () => {})],
    ["through a method that went with it", (scope) => scope.colour()],
    ["a clean-up", (scope) => scope.onDispose(() => {})],
  ] as const)("makes registering %s throw", async ([, register]) => {
    const dot = create()
    const before = [Object.keys(dot), dot.core.emit, 0]
    let kept
    await dot.plugin((scope) => void (kept = scope.add(shared)), { name: "gone" }).dispose()
    const error = await failureOf(() => register(kept))
    expect(error).toMatchObject({
      code: "DOT_DISPOSED",
      message: expect.stringContaining('"gone"'),
    })
    expect([Object.keys(dot), dot.core.emit, listenerCount(dot)]).toEqual(before)
  })

  test("goes on past clean-ups that throw, reject or hang", async () => {
    const dot = create()
    const composer = (scope) => {
      scope.on("a", () => {})
      scope.onDispose(() => new Promise(() => {}))
      scope.onDispose(() => Promise.reject(new Error("rejected")))
      scope.onDispose(() => JSON.parse("{"))
    }
    const error = await failureOf((await dot.plugin(composer, { timeout: 10 })).dispose)
    expect(error.message).toBe('Clean-ups of plugin "composer" failed')
    expect(error.errors).toMatchObject([
      { name: "SyntaxError" },
      { message: "rejected" },
      { code: "DOT_TIMEOUT" },
    ])
    expect(listenerCount(dot)).toBe(0)
  })

  test("leaves out a clean-up that ran early", async () => {
    const cleanUp = vi.fn()
    await create()
      .plugin((scope) => scope.onDispose(cleanUp)())
      .dispose()
    expect(cleanUp).toHaveBeenCalledOnce()
  })
})

describe("sharing", () => {
  const plain = (dot) => void dot.on("paint", () => "plain")

  test.for([shared, plain])("a composer stays until no plugin needs it", async (composer) => {
    const dot = create()
    const first = await dot.plugin((scope) => scope.add(composer).add(composer))
    const second = await dot.plugin((scope) => scope.add(Promise.resolve({ default: composer })))
    expect(listenerCount(dot)).toBe(1)
    await first.dispose()
    expect(listenerCount(dot)).toBe(1)
    await second.dispose()
    expect([listenerCount(dot), dot.colour]).toEqual([0, undefined])
    await dot.plugin((scope) => scope.add(composer))
    expect(listenerCount(dot)).toBe(1)
  })

  test.for([shared, plain])(
    "the instance keeps one that it adds, before or after",
    async (composer) => {
      for (const before of [true, false]) {
        const dot = create()
        if (before) dot.add(composer)
        const loaded = await dot.plugin((scope) => scope.add(composer))
        if (!before) dot.add(composer)
        await loaded.dispose()
        expect(listenerCount(dot)).toBe(1)
      }
    },
  )

  test("a configuration goes with the plugin that made it", async () => {
    const dot = create().add(shared)
    const red = await dot.plugin(shared({ colour: "red" }))
    const error = await failureOf(dot.plugin(shared({ colour: "blue" })))
    expect([error.cause.code, dot.colour()]).toEqual(["DOT_CONFIGURED", "red"])
    await red.dispose()
    expect(dot.colour()).toBe("grey")
    await dot.plugin(shared({ colour: "blue" }))
    expect(dot("paint")).toBe("blue")
  })

  test.for([
    ["throws", (fail) => fail()],
    ["rejects", (fail) => sleep().then(fail)],
  ] as const)("a composer that %s is rolled back though the plugin lives", async ([, run]) => {
    const dot = create()
    const broken = (self) => {
      self.on("half", () => {})
      return run(() => JSON.parse("{"))
    }
    await dot.plugin((scope) => failureOf(() => scope.add(broken)))
    expect(listenerCount(dot)).toBe(0)
  })

  test("a helper and a function that several use stay until the last goes", async () => {
    const dot = create()
    const listener = vi.fn()
    const feature = (scope) => scope.any("help", listener)
    const [first, second] = [await dot.plugin(feature), await dot.plugin(feature)]
    await first.dispose()
    dot.help()
    expect(listener).toHaveBeenCalledOnce()
    await second.dispose()
    expect(dot.help).toBeUndefined()

    const third = await dot.plugin(feature)
    dot.any("help", () => "mine")
    await third.dispose()
    await dot.plugin(feature).dispose()
    expect(dot.help()).toBe("mine")
  })
})

test("a plugin registers the same function on the same path once", async () => {
  const dot = create()
  const listener = vi.fn()
  await dot.plugin((scope) => {
    scope.on("a", listener)()
    for (const path of ["a", "a", "a.b", "a.b"]) scope.on(path, listener)
  })
  dot("a")
  dot("a.b")
  expect(listener).toHaveBeenCalledTimes(2)
  dot.off("a", listener)
  expect(listenerCount(dot)).toBe(1)
})

describe("set-up", () => {
  test("that fails is rolled back and names the plugin", async () => {
    const dot = create()
    async function payments(scope) {
      scope.any("pay", () => {})
      await sleep()
      throw new Error("no key")
    }
    expect(await failureOf(dot.plugin(Promise.resolve({ default: payments })))).toMatchObject({
      code: "DOT_PLUGIN_FAILED",
      plugin: "payments",
      message: 'Plugin "payments" failed: no key',
      cause: new Error("no key"),
    })
    expect([listenerCount(dot), dot.pay, dot.state.events.size]).toEqual([0, undefined, 0])
  })

  test("that fails three deep has the first error as its cause, and every failed roll-back", async () => {
    const cause = Object.assign(new Error("no file"), { code: "ENOENT" })
    const around = (name, work) => (parent) =>
      parent.plugin(
        (scope) => {
          scope.onDispose(() => Promise.reject(name))
          return work(scope)
        },
        { name },
      )
    const inner = around("inner", () => Promise.reject(cause))
    const error = await failureOf(around("outer", around("middle", inner))(create()))

    expect(error.cause).toBe(cause)
    expect(error).toMatchObject({
      code: "DOT_PLUGIN_FAILED",
      plugin: "inner",
      errors: ["inner", "middle", "outer"],
      message: 'Plugin "outer" failed: Plugin "middle" failed: Plugin "inner" failed: no file',
    })
  })

  test.each([
    ["text", "text"],
    [undefined, "undefined"],
    [new Error(), "no reason was given"],
    [{ message: "from another realm" }, "from another realm"],
    [AggregateError([new Error("a"), "b"]), "a; b"],
    [AggregateError([..."abcde"]), "a; b; c; 2 more"],
  ])("that throws %o says %j", async (cause, words) => {
    const error = await failureOf(create().plugin(() => Promise.reject(cause), { name: "shop" }))
    expect(error.message).toBe(`Plugin "shop" failed: ${words}`)
    expect(error.cause).toBe(cause)
  })

  test("that fails also reports a failed roll-back", async () => {
    const loading = create().plugin((scope) => {
      scope.onDispose(() => Promise.reject(new Error("undo")))
      throw new Error("set-up")
    })
    expect(await failureOf(loading)).toMatchObject({
      plugin: "anonymous",
      errors: [new Error("undo")],
    })
  })

  test("that hangs times out, and names the innermost stuck plugin", async () => {
    const dot = create()
    const inner = (scope) => new Promise(() => scope.on("a", () => {}))
    const outer = (scope) => scope.plugin(inner)
    const error = await failureOf(dot.plugin(outer, { timeout: 10 }))
    expect(error).toMatchObject({ code: "DOT_TIMEOUT", plugin: "inner" })
    expect(error.message).toMatch(
      /"outer" did not finish its set-up in 10 ms; it waits for plugin "inner"/,
    )
    expect(listenerCount(dot)).toBe(0)
  })

  test("is pending, so settle waits for it", async () => {
    const dot = create().add(settle)
    dot.plugin((scope) => sleep(5).then(() => scope.on("ready", () => true)))
    await dot.settle()
    expect(dot("ready")).toBe(true)
  })

  test("refuses what is no composer or option", async () => {
    await expect(create().plugin(Promise.resolve({}))).rejects.toThrow("default export")
    expect(() => create().plugin(() => {}, { ignoreown: true })).toThrow('"ignoreown"')
    expect(() => create().plugin(() => {}, { timeout: -1 })).toThrow(TypeError)
  })

  test("leaves a user's function on the instance whole", async () => {
    const dot = create()
    dot.client = Object.assign(() => {}, { version: 2 })
    let seen
    await dot.plugin((scope) => void (seen = scope.client))
    expect(seen).toBe(dot.client)
  })
})

describe("ignoreOwn", () => {
  const chat = (scope) => {
    scope.any("say", ([text]) => `heard ${text}`)
    scope.on("speak", () => [scope.say("helper"), scope("say", "call")])
  }

  test.for([chat, defineComposer({ name: "chat", setup: chat })])(
    "skips only its own emits",
    async (composer) => {
      const dot = create()
      const { find } = dot.core
      const loaded = await dot.plugin(composer, { ignoreOwn: true })
      dot.any("say", () => "other")
      expect(dot("speak")).toEqual(["other", "other"])
      expect(dot.say("outside")).toBe("heard outside")
      await loaded.dispose()
      expect(dot.core.find).toBe(find)
    },
  )

  test("is off by default, and spares the composers that the plugin adds", async () => {
    const dot = create()
    let colour
    await dot.plugin((scope) => void (colour = scope.add(shared)("paint")), { ignoreOwn: true })
    await dot.plugin(chat)
    expect([colour, dot("speak")]).toEqual(["grey", ["heard helper", "heard call"]])
  })
})

describe("names", () => {
  const named = (name) => Object.defineProperty(() => {}, "name", { value: name })

  test.for<any>([
    [named("search"), {}, "search"],
    [named("search"), { name: "given" }, "given"],
    [named("default"), {}, "anonymous"],
    [named(""), {}, "anonymous"],
  ])("come from the option, else from the function", async ([composer, options, name]) => {
    const dot = create()
    const loads = [
      dot.plugin(composer, options),
      dot.plugin(Promise.resolve({ default: composer }), options),
    ]
    const pending = [...dot.state.events].map((each) => [each.name, each.prop])
    expect(pending).toEqual([
      ["plugin", [name]],
      ["plugin", [options.name ?? "anonymous"]],
    ])
    expect((await Promise.all(loads)).map((each) => each.name)).toEqual([name, name])
  })

  test("a time-out names the plugin that is stuck, not a ready child or a stranger", async () => {
    const dot = create()
    const hang = () => new Promise(() => {})
    const loading = dot.plugin((scope) => scope.plugin(() => {}).then(hang), {
      name: "slow",
      timeout: 10,
    })
    const stranger = dot.plugin(hang)
    expect(await failureOf(loading)).toMatchObject({
      plugin: "slow",
      message:
        'Plugin "slow" did not finish its set-up in 10 ms. Look for a promise that never settles, or raise the timeout.',
    })
    await stranger.dispose()
  })

  test("a time-out three deep names the innermost", async () => {
    const inner = () => new Promise(() => {})
    const middle = (scope) => scope.plugin(inner)
    const error = await failureOf(create().plugin((scope) => scope.plugin(middle), { timeout: 10 }))
    expect(error.plugin).toBe("inner")
  })

  test("a clean-up that hangs, and a failure after disposal, name their plugin", async () => {
    const onError = vi.fn()
    const dot = create().add(settle({ onError }))
    const stuck = dot.plugin((scope) => scope.onDispose(() => new Promise(() => {})), {
      name: "stuck",
      timeout: 5,
    })
    await expect(stuck.dispose()).rejects.toThrow('A clean-up of plugin "stuck" took over 5 ms')

    for (const code of ["DOT_CLOSED", "DOT_DISPOSED", "OTHER"]) {
      await dot
        .plugin(() => sleep().then(() => Promise.reject(dotError(code, code))), { name: code })
        .dispose()
    }
    await vi.waitFor(() => expect(onError).toHaveBeenCalled())
    expect(onError.mock.calls.map(([, path]) => path)).toEqual(["plugin.OTHER"])
  })
})

describe("arguments", () => {
  test.for<any>([
    [(dot) => dot.plugin(() => {}, { timeout: "1" }), "A plugin's timeout must be"],
    [(dot) => dot.plugin(() => {}, { limit: 1 }), 'plugin has no option "limit"'],
    [(dot) => dot.plugin(() => {}, { file: "a" }), "own options go to it"],
    [(dot) => dot.onDispose(), "onDispose's clean-up must be a function"],
    [(dot) => dot.add(plugin({ limit: 0 })), "lazy's limit must be"],
    [(dot) => dot.lazy(["a", 1], () => {}), "lazy takes the name of an event"],
    [(dot) => dot.lazy("a", () => {}, { limt: 1 }), 'lazy has no option "limt"'],
  ])("a wrong one is named", ([misuse, message]) => {
    expect(() => misuse(create())).toThrow(message)
  })

  test("a package's name is no plugin", async () => {
    await expect(create().plugin("site-feed")).rejects.toThrow('Pass import("site-feed")')
  })

  test("nothing is no plugin", async () => {
    await expect(create().plugin(undefined)).rejects.toThrow("A plugin is a composer function")
  })

  test.for([null, { default: 1 }, Object.assign(() => {}, { default() {} })])(
    "a set-up may resolve to %j",
    async (value) => {
      expect((await create().plugin(async () => value)).disposed).toBe(false)
    },
  )

  test("a set-up that takes its dot may end with an import", async () => {
    const loading = create().plugin(async (_scope) => ({ default() {} }))
    expect((await loading).disposed).toBe(false)
  })

  test("a synchronous set-up may return anything", async () => {
    expect((await create().plugin(() => 1)).disposed).toBe(false)
  })
})

describe("what a plugin holds", () => {
  test("is no wrapper, without ignoreOwn", async () => {
    const dot = create()
    const { find } = dot.core
    await dot.plugin(() => {})
    expect(dot.core.find).toBe(find)
  })

  test("is not a name that it merely listens on", async () => {
    const dot = create()
    dot.any("mine", () => {})()
    const loaded = await dot.plugin((scope) => {
      for (const name of ["mine", "plugin"]) scope.any(name, () => {})
      scope.on("exact", () => {})
      scope.any("deep", "prop", () => {})
    })
    Object.assign(dot, { exact: 1, deep: 2 })
    await loaded.dispose()
    expect([typeof dot.mine, typeof dot.plugin, dot.exact, dot.deep]).toEqual([
      "function",
      "function",
      1,
      2,
    ])
  })

  test("a helper goes although others listen below its path", async () => {
    const dot = create()
    await dot.plugin((scope) => scope.any("help", () => {})).dispose()
    expect(dot.help).toBeUndefined()
  })

  test("a helper and a composer last until the first use of them is undone", async () => {
    const dot = create()
    let seen
    await dot
      .plugin((scope) => {
        scope.add(shared).any("help", () => {})
        scope.onDispose(() => (seen = [typeof dot.help, typeof dot.colour]))
        scope.add(shared).any("help", () => {})
      })
      .dispose()
    expect(seen).toEqual(["function", "function"])
  })

  test("its failed try at a composer does not take another's good one along", async () => {
    const dot = create()
    const flaky = vi.fn().mockRejectedValueOnce("once")
    const first = await dot.plugin((scope) => failureOf(scope.add(flaky)))
    dot.add(flaky)
    await first.dispose()
    dot.add(flaky)
    expect(flaky).toHaveBeenCalledTimes(2)
  })

  test("with ignoreOwn, a composer that its set-up adds still hears it", async () => {
    const dot = create()
    const heard = vi.fn()
    const helper = (self) => void self.on("note", heard)
    await dot.plugin((scope) => scope.add(helper)("note"), { ignoreOwn: true })
    expect(heard).toHaveBeenCalledOnce()
  })
})
