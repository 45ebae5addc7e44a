/**
 * Shows what an instance holds and what it does.
 *
 * @example
 * const dot = createDot().add(inspect)
 * dot.trace((trace) => console.log(trace))
 * dot.inspect().listeners
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, listSubscriptions, provide, readKeys } from "../../compose/index.js"
import { checkFlag, checkFunction, checkOptions } from "../../util/checks.js"
import { describeInstance } from "./describe.js"
import { createTrace } from "./trace.js"
import type { InspectApi, Trace, TraceOptions } from "./types.js"

export type {
  EmitTrace,
  InspectApi,
  Inspection,
  ListenerInfo,
  PluginInfo,
  Trace,
  TraceOptions,
} from "./types.js"

/** Adds `dot.inspect`, `dot.listenerCount` and `dot.trace`. */
export const inspect = defineComposer<{ api: InspectApi }>({
  id: "dotwire/inspect",
  name: "inspect",

  setup(dot) {
    const trace = createTrace(dot)

    provide(dot, {
      inspect: describeInstance,

      listenerCount(caller: Dot, ...path: unknown[]) {
        if (!path.length) return listSubscriptions(caller).length
        const [event, ...prop] = readKeys("listenerCount", path)
        return caller.core.find(event, prop).length
      },

      trace(caller: Dot, report: (trace: Trace) => unknown, options: TraceOptions = {}) {
        checkFunction("trace's reporter", report)
        checkOptions("trace", options, ["payloads"])
        checkFlag("trace's payloads", options.payloads)
        return trace(caller, { report, payloads: options.payloads ?? false })
      },
    })
  },
})

export default inspect
