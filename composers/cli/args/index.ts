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
  ownerOf,
  provide,
  ranks,
  readRecord,
  wrapOnDemand,
} from "../../compose/index.js"
import { fileUnder } from "../../util/key-tree.js"
import { isRecord } from "../../util/objects.js"
import { checkCommand, checkFields } from "./conflicts.js"
import { commonFlagsOf, declarationFor, declarationsOf, type Field } from "./declarations.js"
import { readCommonFlags, readDeclaration } from "./declare.js"
import { normalise } from "./normalise.js"
import type { ArgsApi, Arguments, CommandOptions, CommonOptions } from "./types.js"

export type {
  ArgFrom,
  ArgsApi,
  ArgsEvents,
  Argument,
  Arguments,
  CommandOptions,
  CommonOptions,
} from "./types.js"

/** Adds `dot.args(event?, declaration, options?)`. */
export const args = defineComposer<{ api: ArgsApi }>({
  id: "dotwire/args",
  name: "args",

  setup(dot) {
    const tree = declarationsOf(dot)

    const hold = wrapOnDemand(
      dot,
      "emit",
      ranks.emit.args,
      (next) => (event, prop, arg, meta, signal) => {
        const declaration = declarationFor(tree, [event, ...prop])
        const { controls, prepared } = readRecord(signal)
        if (!declaration || prepared) return next(event, prop, arg, meta, signal)

        // A command line has converted its arguments, but a plugin may have added more since.
        const done = controls?.["~normalised"] as readonly Field[] | undefined
        const fields = done
          ? declaration.fields.filter((field) => !done.includes(field))
          : declaration.fields
        const values = normalise(fields, arg, `argument of "${declaration.path.join(".")}"`)
        if (!isWaiting(values)) return next(event, prop, values, meta, signal)
        const emitted = values.then((ready) => next(event, prop, ready, meta, signal))
        return dot.core.track(emitted, event, prop)
      },
    )

    const declareCommand = (
      caller: Dot,
      event: unknown,
      given: Arguments,
      options: CommandOptions = {},
    ): void => {
      const declaration = { ...readDeclaration(event, given, options), owner: ownerOf(caller) }
      checkCommand(tree, declaration)
      const withdraw = fileUnder(tree, declaration.path, declaration)
      const release = hold()
      own(caller, () => {
        withdraw()
        release()
      })
    }

    const declareCommon = (caller: Dot, given: Arguments, options?: CommonOptions): void => {
      const flags = {
        ...readCommonFlags("args", given, options),
        dot: caller,
        owner: ownerOf(caller),
      }
      const common = commonFlagsOf(dot)
      if (flags.fields.length) checkFields("Common flags", common, flags)
      common.add(flags)
      own(caller, () => common.delete(flags))
    }

    provide(dot, {
      args(caller: Dot, first: unknown, second: unknown, third?: CommandOptions) {
        if (isRecord(first)) declareCommon(caller, first as Arguments, second as CommonOptions)
        else declareCommand(caller, first, second as Arguments, third)
        return caller
      },
    })
  },
})

export default args
