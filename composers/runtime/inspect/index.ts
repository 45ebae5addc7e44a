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
import { checkFunction, checkOptions } from "../../shared/checks.js"
import { defineComposer, listSubscriptions, provide, readArguments } from "../composer/index.js"
import { describeInstance } from "./describe.js"
import { createTrace } from "./trace.js"
import type { InspectApi, Trace, TraceOptions } from "./types.js"

export type {
  EmitTrace,
  InspectApi,
  Inspection,
  ListenerInfo,
  Trace,
  TraceOptions,
} from "./types.js"

/** Adds `dot.inspect`, `dot.listenerCount` and `dot.trace`. */
export const inspect = defineComposer<{ api: InspectApi }>({
  name: "inspect",

  setup(dot) {
    const trace = createTrace(dot)

    provide(dot, {
      inspect: describeInstance,

      // The added `undefined` stands for the argument, so that a last number is read as a prop.
      listenerCount: (caller: Dot, ...path: unknown[]) =>
        (path.length
          ? readArguments([...path, undefined], (event, prop) => caller.core.find(event, prop))
          : listSubscriptions(caller)
        ).length,

      trace(caller: Dot, report: (trace: Trace) => unknown, options: TraceOptions = {}) {
        checkFunction("trace's reporter", report)
        checkOptions("trace", options, ["payloads"])
        return trace(caller, { report, payloads: options.payloads ?? false })
      },
    })
  },
})

export default inspect
