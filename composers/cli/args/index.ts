/**
 * Declares the arguments of an event: their types, defaults and aliases. They then hold for every
 * emit, and `dotwire/argv` makes a command of it. Runs in a browser too.
 *
 * @example
 * const dot = createDot()
 *   .add(args)
 *   .args("greet", { name: { default: "world" }, times: { type: "number", default: 1 } })
 * dot.any("greet", (prop, { name, times }) => `Hello, ${name}! `.repeat(times))
 * dot.greet({ times: 2 })
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import {
  defineComposer,
  isWaiting,
  own,
  provide,
  ranks,
  readRecord,
  wrapOnDemand,
} from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import { fileUnder, itemsAlong, nodeAt, type KeyTree } from "../../util/key-tree.js"
import { declarationsOf, kebabCase, type Declaration } from "./declarations.js"
import { readDeclaration } from "./declare.js"
import { normalise } from "./normalise.js"
import type { ArgsApi, Arguments, CommandOptions } from "./types.js"

export type { ArgFrom, ArgsApi, ArgsEvents, Argument, Arguments, CommandOptions } from "./types.js"

function checkFree(tree: KeyTree<Declaration>, { path, aliases }: Declaration): void {
  const key = path.at(-1)!
  const words = [kebabCase(key), ...aliases]
  const parent = path.slice(0, -1)

  for (const [name, { items }] of nodeAt(tree, parent)?.children ?? []) {
    const [declaration] = items
    if (name === key) {
      if (!declaration) continue
      throw dotError("DOT_CONFIGURED", `"${path.join(".")}" has its arguments already`)
    }
    const taken = words.find(
      (word) => word === kebabCase(name as string) || declaration?.aliases.includes(word),
    )
    if (taken) {
      const other = [...parent, name].join(".")
      const message = `Command "${path.join(".")}": "${taken}" already names "${other}"`
      throw dotError("DOT_NAME_TAKEN", message)
    }
  }
}

/** Adds `dot.args(event, declaration, options?)`. */
export const args = defineComposer<{ api: ArgsApi }>({
  name: "args",

  setup(dot) {
    const tree = declarationsOf(dot)

    const hold = wrapOnDemand(
      dot,
      "emit",
      ranks.emit.args,
      (next) => (event, prop, arg, meta, signal) => {
        const declaration = itemsAlong(tree, [event, ...prop]).at(-1)
        const { controls, prepared } = readRecord(signal)
        if (!declaration || prepared || controls?.["~normalised"] === declaration) {
          return next(event, prop, arg, meta, signal)
        }

        const subject = `argument of "${declaration.path.join(".")}"`
        const values = normalise(declaration.fields, arg, subject)
        if (!isWaiting(values)) return next(event, prop, values, meta, signal)
        const emitted = values.then((ready) => next(event, prop, ready, meta, signal))
        return dot.core.track(emitted, event, prop)
      },
    )

    provide(dot, {
      args(caller: Dot, event: unknown, given: Arguments, options: CommandOptions = {}) {
        const declaration = readDeclaration(event, given, options)
        checkFree(tree, declaration)
        const withdraw = fileUnder(tree, declaration.path, declaration)
        const release = hold()
        own(caller, () => {
          withdraw()
          release()
        })
        return caller
      },
    })
  },
})

export default args
