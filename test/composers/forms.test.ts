import createDot from "dotwire"
import { inspect } from "dotwire/inspect"
import { plugin } from "dotwire/plugin"
import { describe, expect, test } from "vitest"
import { loadComposers } from "../support/composers.js"

const namesOn = (dot) => Object.keys(dot).sort()

describe.for(await loadComposers())("$name", ({ name, module }) => {
  const composer = module.default

  test("is added, called, configured with nothing or imported, to the same effect", async () => {
    const [added, called, empty, imported] = [1, 2, 3, 4].map(() => createDot() as any)
    added.add(composer).add(composer)
    composer(called)
    empty.add(composer({}))
    await imported.add(Promise.resolve(module))

    expect(module[name]).toBe(composer)
    for (const dot of [called, empty, imported]) expect(namesOn(dot)).toEqual(namesOn(added))
    for (const dot of [added, called, empty, imported]) {
      expect(
        dot
          .add(inspect)
          .inspect()
          .composers.filter((each) => each === name),
      ).toEqual([name])
    }
  })

  test("is configured once, and refuses an unknown option", () => {
    const dot = createDot().add(composer).add(composer({}))
    expect(() => dot.add(composer({}))).toThrow(`${name} is configured already`)
    const mistaken = name === "store" ? composer({}, { unheardOf: 1 }) : composer({ unheardOf: 1 })
    expect(() => createDot().add(mistaken)).toThrow(`${name} has no option "unheardOf"`)
  })

  test("leaves with the plugin that brought it, and can come again", async () => {
    const dot: any = createDot().add(plugin).add(inspect)
    const describeAll = () => [namesOn(dot), dot.inspect(), { ...dot.core }, dot.off]
    const before = describeAll()
    for (let round = 0; round < 2; round++) {
      await (await dot.plugin((scope) => void scope.add(composer({})))).dispose()
      expect(describeAll()).toEqual(before)
    }
  })
})
