/**
 * Sends data beside an emit's argument, and carries the controls of other composers.
 *
 * @example
 * const dot = createDot().add(meta)
 * dot.any("save", (prop, arg, dot, event, signal) => audit(signal.meta?.user))
 * dot.with({ meta: { user: "ada" } }).save({ id: 1 })
 * @module
 */
import type { Dot, Meta } from "../../../kernel/index.js"
import {
  controlReadersOf,
  CONTROLS,
  defineEventComposer,
  derive,
  provide,
  type ControlledSignal,
  type Controls,
} from "../../compose/index.js"
import { checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { isRecord } from "../../util/objects.js"
import type { MetaApi } from "./types.js"

export type { MetaApi } from "./types.js"

function createEmitter(parent: Dot, data: Meta | undefined, controls: Controls): Dot {
  const emitter: Dot = derive(
    parent,
    {
      // In a chain the last link is passed first, so what an emit already carries wins.
      emit(event, prop, arg, meta, signal: ControlledSignal = {}) {
        const later = signal[CONTROLS]
        signal[CONTROLS] = later ? { ...controls, ...later } : controls
        signal.meta = data ? { ...data, ...meta } : meta
        return parent.core.emit(event, prop, arg, signal.meta, signal)
      },

      // Listeners and composers get the plain `dot`, so that their own emits carry nothing.
      subscribe: (listener) =>
        parent.core.subscribe(
          listener.dot === emitter ? Object.assign(listener, { dot: parent }) : listener,
        ),
    },
    { add: parent.add.bind(parent) },
  )
  return emitter
}

/** Adds `dot.with({ meta, ...controls })`. */
export const meta = defineEventComposer<{ api: MetaApi }>({
  name: "meta",

  setup(dot) {
    const readers = controlReadersOf(dot)

    provide(dot, {
      with(caller: Dot, given: Record<string, unknown>) {
        checkOptions("with", given, ["meta", ...readers.keys()])
        const { meta: data, ...controls } = given
        if (data !== undefined && !isRecord(data)) {
          throw invalid("meta must be an object, as in dot.with({ meta: { user } })")
        }
        for (const [name, value] of Object.entries(controls)) {
          if (value !== undefined) controls[name] = readers.get(name)!(value)
        }
        return createEmitter(caller, data, controls)
      },
    })
  },
})

export default meta
