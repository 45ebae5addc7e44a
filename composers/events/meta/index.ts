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
  defineComposer,
  derive,
  provide,
  readControls,
  recordOf,
  type EmitRecord,
} from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { isRecord } from "../../util/objects.js"
import type { MetaApi } from "./types.js"

export type { MetaApi } from "./types.js"

function createEmitter(parent: Dot, data: Meta | undefined, controls: EmitRecord["controls"]): Dot {
  const emitter: Dot = derive(parent, {
    // In a chain the last link is passed first, so what an emit already carries wins.
    emit(event, prop, arg, meta, signal = {}) {
      if (controls) {
        const record = recordOf(signal)
        record.controls = record.controls ? { ...controls, ...record.controls } : controls
      }
      signal.meta = data ? { ...data, ...meta } : meta
      return parent.core.emit(event, prop, arg, signal.meta, signal)
    },

    // Listeners and composers get the plain `dot`, so that their own emits carry nothing.
    subscribe: (listener) =>
      parent.core.subscribe(
        listener.dot === emitter ? Object.assign(listener, { dot: parent }) : listener,
      ),
  })
  return emitter
}

/** Adds `dot.with({ meta, ...controls })`. */
export const meta = defineComposer<{ api: MetaApi }>({
  id: "dotwire/meta",
  name: "meta",
  inherit: true,

  setup(dot) {
    provide(dot, {
      with(caller: Dot, given: Record<string, unknown>) {
        const controls = readControls(dot, given)
        const data = given.meta
        if (data !== undefined && !isRecord(data)) {
          throw invalid("meta must be an object, as in dot.with({ meta: { user } })")
        }
        return createEmitter(caller, data, controls)
      },
    })
  },
})

export default meta
