/**
 * Logs messages, and at `debug` every event: readable lines on a terminal, JSON lines otherwise.
 *
 * @example
 * const dot = createDot().add(log({ redact: ["**.password"] }))
 * dot.log("warn", "disk", "Almost full")
 * dot.logLevel("fetch", "debug")
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import {
  defineComposer,
  instanceState,
  own,
  pluginOf,
  provide,
  ranks,
  readRecord,
  rootOf,
  wrapOnDemand,
} from "../../compose/index.js"
import { checkCount, checkFunction } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { createEntry, readCall } from "./entry.js"
import { checkThreshold, LEVELS, passes, readRules, type Rule } from "./levels.js"
import { host, isEcho } from "./output.js"
import { readSecrets, type Secret } from "./redact.js"
import type { LogApi, LogLevel, LogOptions, LogThreshold } from "./types.js"
import { createWriter } from "./writer.js"

export type { LogApi, LogFields, LogLevel, LogOptions, LogSink, LogThreshold } from "./types.js"

// What a configuration, which may come after the set-up, hands to it.
interface Logger {
  secrets: Secret[]
  addRule(caller: Dot, rule: Rule, weakest?: boolean): () => void
}

const loggerOf = (dot: Dot): Logger => instanceState(dot, "log", () => ({}) as Logger)

function check({ level, format, sink, ...bounds }: LogOptions): void {
  if (level !== undefined) checkThreshold("log's level", level)
  if (format !== undefined && format !== "readable" && format !== "json") {
    throw invalid('log\'s format must be "readable" or "json"')
  }
  if (sink !== undefined)
    for (const name of LEVELS) checkFunction(`log's sink.${name}`, sink?.[name])
  for (const name of ["limit", "depth", "maxBytes"] as const) {
    if (bounds[name] !== undefined) checkCount(`log's ${name}`, bounds[name])
  }
}

type LogTypes = { api: LogApi; unset: "format" | "sink" | "redact" }

/** Adds `dot.log` and `dot.logLevel`. */
export const log = defineComposer<LogTypes, LogOptions>({
  id: "dotwire/log",
  name: "log",
  defaults: {
    level: "info",
    format: undefined,
    sink: undefined,
    redact: undefined,
    limit: 100,
    depth: 10,
    maxBytes: 16_384,
  },

  configure(dot, options) {
    check(options)
    const logger = loggerOf(dot)
    logger.secrets = readSecrets(options.redact)
    own(dot, () => {
      logger.secrets = readSecrets()
    })
    if (options.level) logger.addRule(dot, { event: undefined, level: options.level }, true)
  },

  setup(dot, options) {
    // The set-up may write a warning, and comes before `configure`.
    check(options)
    const logger = loggerOf(dot)
    const rules: Rule[] = []
    let thresholds = new Map<string | undefined, LogThreshold>()
    let release: (() => void) | undefined

    const isWanted = (level: LogLevel, event: string | undefined): boolean =>
      passes(level, thresholds.get(event) ?? thresholds.get(undefined) ?? "info")

    const { write, isInside } = createWriter(dot, options, (raw) =>
      createEntry(raw, options, logger.secrets),
    )

    const holdWrapper = wrapOnDemand(
      rootOf(dot),
      "emit",
      ranks.emit.log,
      (next) => (event, prop, arg, meta, signal) => {
        // Logging what a sink emits would never end.
        if (!isInside() && isWanted("debug", event)) {
          const plugin = readRecord(signal).owner?.plugin?.name
          write({ level: "debug", isEmit: true, event, prop, arg, plugin })
        }
        return next(event, prop, arg, meta, signal)
      },
    )

    // The later rule wins, and emits are wrapped only while some rule lets `debug` through.
    const applyRules = (): void => {
      thresholds = new Map(rules.map(({ event, level }) => [event, level]))
      release?.()
      if ([...thresholds.values()].some((level) => passes("debug", level))) release = holdWrapper()
    }

    logger.secrets = readSecrets(options.redact)
    const addRule: typeof logger.addRule = (caller, rule, weakest) => {
      rules[weakest ? "unshift" : "push"](rule)
      applyRules()
      return own(caller, () => {
        if (rules.includes(rule)) rules.splice(rules.indexOf(rule), 1)
        applyRules()
      })
    }
    logger.addRule = addRule

    provide(dot, {
      log(caller: Dot, ...values: unknown[]) {
        if (isEcho()) return
        const raw = readCall(values)
        if (isWanted(raw.level, raw.prop[0])) {
          write({ ...raw, plugin: pluginOf(raw.arg) ?? pluginOf(caller) })
        }
      },

      logLevel(caller: Dot, ...values: unknown[]) {
        const level = values.pop()
        const [event] = values
        checkThreshold("logLevel's level", level)
        if (values.length > 1 || (event !== undefined && typeof event !== "string")) {
          throw invalid("logLevel takes a level, or the name of an event and a level")
        }
        return logger.addRule(caller, { event, level })
      },
    })

    own(dot, () => {
      rules.length = 0
      applyRules()
    })

    // Other programs read `LOG` too, so a strange value stops nothing.
    const { rules: given, unread } = readRules(host()?.env?.LOG ?? "")
    for (const rule of given) logger.addRule(dot, rule)
    if (unread.length && passes("warn", thresholds.get(undefined) ?? options.level)) {
      const arg = `LOG names no level in "${unread.join(",")}"; write it like LOG=warn,fetch=debug`
      write({ level: "warn", isEmit: false, prop: ["log"], arg })
    }
  },
})

export default log
