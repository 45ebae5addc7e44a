/**
 * Writes emits as lines of JSON, and emits them again.
 *
 * @example
 * const dot = createDot().add(record)
 * const recording = dot.record("order")
 * dot("order", "placed", { at: new Date() })
 * recording.stop()
 * await createDot().add(record).playback(recording)
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, provide, ranks, wrapOnDemand } from "../../compose/index.js"
import { checkCount, checkFunction, checkOptions, checkSignal } from "../../util/checks.js"
import { splitOptions } from "../../util/paths.js"
import { play, restorePrepared } from "./playback.js"
import { createRecorder } from "./recorder.js"
import type {
  PlaybackOptions,
  PlaybackSource,
  RecordApi,
  RecordDefaults,
  RecordOptions,
} from "./types.js"

export type {
  PlaybackOptions,
  PlaybackSource,
  RecordApi,
  RecordDefaults,
  Recording,
  RecordOptions,
} from "./types.js"

function check(method: string, options: object, known: string[]): void {
  checkOptions(method, options, known)
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (name === "signal") checkSignal(`${method}'s signal`, value)
    else if (name === "onError") checkFunction(`${method}'s onError`, value)
    else checkCount(`${method}'s ${name}`, value)
  }
}

/** Adds `dot.record(...path, options?)` and `dot.playback(source, options?)`. */
export const record = defineComposer<{ api: RecordApi }, RecordDefaults>({
  id: "dotwire/record",
  name: "record",
  inherit: true,
  defaults: { limit: 10_000, maxBytes: 2 ** 20 },
  configure: (_dot, options) => check("record", options, ["limit", "maxBytes"]),

  setup(dot, defaults) {
    const start = createRecorder(dot)
    const holdRestorer = wrapOnDemand(dot, "emit", ranks.emit.record - 1, restorePrepared)

    provide(dot, {
      record(caller: Dot, ...values: unknown[]) {
        const [path, options] = splitOptions(values)
        check("record", options, ["limit", "maxBytes", "onError"])
        const { limit = defaults.limit, maxBytes = defaults.maxBytes } = options as RecordOptions
        return start(caller, path, { ...options, limit, maxBytes })
      },

      async playback(caller: Dot, source: PlaybackSource, options: PlaybackOptions = {}) {
        check("playback", options, ["maxBytes", "concurrency", "onError", "signal"])
        const { maxBytes = defaults.maxBytes, concurrency = 1 } = options
        const release = holdRestorer()
        return play(caller, source, { ...options, maxBytes, concurrency }).finally(release)
      },
    })
  },
})

export default record
