import type { Dot, Subscription } from "../../../kernel/index.js"
import {
  isWaiting,
  listSubscriptions,
  onUnsubscribe,
  own,
  pluginOf,
  ranks,
  readRecord,
  recordOf,
  reportFailure,
  wrapOnDemand,
  type EmitRecord,
} from "../../compose/index.js"
import { describeListener } from "./describe.js"
import type { EmitTrace, Trace } from "./types.js"

/** One call of `dot.trace`. */
export interface Tracer {
  report(trace: Trace): unknown
  payloads: boolean
}

/** Makes the function that starts a trace on one instance. Nothing is wrapped until then. */
export function createTrace(dot: Dot): (caller: Dot, tracer: Tracer) => () => void {
  const tracers = new Set<Tracer>()
  const traces = new WeakMap<EmitRecord, EmitTrace>()
  const followed = new WeakSet<Subscription>()
  // What a tracer itself does is not traced, or one that emits would never return.
  let reporting = false

  const report = (trace: Trace, payloads?: object): void => {
    if (reporting) return
    reporting = true
    for (const tracer of [...tracers]) {
      try {
        tracer.report({ ...trace, ...(tracer.payloads && payloads) })
      } catch (error) {
        reportFailure(dot, error, "trace")
      }
    }
    reporting = false
  }

  const follow = (listener: Subscription): void => {
    if (followed.has(listener)) return
    followed.add(listener)
    onUnsubscribe(listener, () => report({ type: "unsubscribe", ...describeListener(listener) }))
  }

  const holds = [
    wrapOnDemand(dot, "subscribe", ranks.subscribe.trace, (next) => (listener) => {
      const off = next(listener)
      if (listener.active) {
        follow(listener)
        report({ type: "subscribe", ...describeListener(listener) })
      }
      return off
    }),

    wrapOnDemand(dot, "call", ranks.call.trace, (next) => (listener, event, prop, arg, signal) => {
      const trace = traces.get(readRecord(signal))
      if (trace && listener.active && !signal.cancel) trace.listeners++
      return next(listener, event, prop, arg, signal)
    }),

    wrapOnDemand(dot, "emit", ranks.emit.trace, (next) => (event, prop, arg, meta, signal = {}) => {
      if (reporting) return next(event, prop, arg, meta, signal)
      const trace: EmitTrace = { type: "emit", event, prop: [...prop], listeners: 0, duration: 0 }
      const start = performance.now()
      traces.set(recordOf(signal), trace)
      const emitter = readRecord(signal).owner?.plugin?.name
      if (emitter) trace.emitter = emitter

      const succeed = (result: unknown): unknown => {
        report({ ...trace, duration: performance.now() - start }, { arg, result })
        return result
      }
      const fail = (error: unknown): never => {
        const plugin = pluginOf(error)
        if (plugin) trace.plugin = plugin
        report({ ...trace, duration: performance.now() - start, error }, { arg })
        throw error
      }

      let result: unknown
      try {
        result = next(event, prop, arg, meta, signal)
      } catch (error) {
        fail(error)
      }
      if (isWaiting(result)) return dot.core.track(result.then(succeed, fail), event, prop)
      succeed(result instanceof Promise ? undefined : result)
      return result
    }),
  ]

  return (caller, tracer) => {
    const releases = holds.map((hold) => hold())
    tracers.add(tracer)
    listSubscriptions(dot).forEach(follow)

    return own(caller, () => {
      tracers.delete(tracer)
      for (const release of releases) release()
    })
  }
}
