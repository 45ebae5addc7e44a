import type { Dot } from "../../../kernel/index.js"
import { dotError } from "../../util/errors.js"
import { describePath } from "../../util/paths.js"
import { sharedValue } from "../../util/shared-value.js"

/** How a run is told that it has to end before its command does. */
export interface Stopper {
  /** Aborts it for a signal, with the exit code that a shell shows for that. */
  interrupt(code: number, reason: unknown): void
  /** Aborts it, with a failure to report. */
  fail(error: unknown): void
}

// SIGBREAK is Ctrl-Break, which only Windows has.
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143, SIGBREAK: 149 }
type SignalName = keyof typeof SIGNALS

// A launcher such as npm passes on the Ctrl-C that the terminal has already sent to all its processes.
const REPEAT_WINDOW = 300

const ours = sharedValue("processListeners", () => new WeakSet<object>())

// The listeners of signal-exit, which execa and most prompts use, act only when they are alone.
function passiveListeners(): number {
  const emitters = [
    Reflect.get(globalThis, Symbol.for("signal-exit emitter")),
    Reflect.get(process, "__signal_exit_emitter__"),
  ] as ({ count?: number } | undefined)[]
  return emitters.reduce((sum, emitter) => sum + (emitter?.count ?? 0), 0)
}

const othersOn = (name: string): number =>
  process.listeners(name as SignalName).filter((listener) => !ours.has(listener)).length

// A shell goes on with its loop or script unless the program has died of the signal itself.
function endBySignal(name: SignalName): void {
  if (process.platform === "win32") return
  process.once("exit", (code) => {
    if (code !== SIGNALS[name]) return
    // Node leaves a terminal as it found it only when it exits in the ordinary way.
    if (name !== "SIGHUP" && process.stdin.isRaw) process.stdin.setRawMode(false)
    process.removeAllListeners(name)
    process.kill(process.pid, name)
  })
}

/** Stops a run on a signal, a stray failure or a deadlock. Returns the undo. */
export function watchProcess(dot: Dot, { interrupt, fail }: Stopper): () => void {
  let first: { name: SignalName; time: number } | undefined

  const onSignal = (name: SignalName): void => {
    if (!first) {
      interrupt(SIGNALS[name], new DOMException(`Stopped by ${name}`, "AbortError"))
      first = { name, time: performance.now() }
    } else if (name !== "SIGHUP" && performance.now() - first.time > REPEAT_WINDOW) {
      // A terminal that closes may hang up several times, and that is nobody's impatience.
      endBySignal(first.name)
      process.exit(SIGNALS[first.name])
    }
  }

  const handlers = Object.entries({
    SIGINT: () => onSignal("SIGINT"),
    SIGTERM: () => onSignal("SIGTERM"),
    uncaughtException: fail,
    // Node would leave without a word, with the command half done.
    beforeExit() {
      const names = [...dot.state.events].map(({ name, prop }) => `"${describePath(name, prop)}"`)
      const stuck = [...new Set(names)].join(", ") || "The program"
      fail(dotError("DOT_STUCK", `${stuck} waits for a promise that nothing is left to settle`))
    },
  })
  for (const [name, handler] of handlers) process.on(name, handler)

  // These give way to the program's own listener, such as one that reloads on SIGHUP.
  const fallBack = (
    name: string,
    passive: () => number,
    handle: (value: unknown) => void,
  ): void => {
    const handler = (value: unknown): void => {
      if (othersOn(name) <= passive()) handle(value)
    }
    ours.add(handler)
    handlers.push([name, handler])
    // First, so that a listener which was added with `once` is still there to be counted.
    process.prependListener(name as SignalName, handler)
  }
  for (const name of ["SIGHUP", process.platform === "win32" ? "SIGBREAK" : "SIGQUIT"] as const) {
    fallBack(name, passiveListeners, () => onSignal(name))
  }
  // Unlike Node, Bun does not make an uncaught exception of it.
  if (process.versions.bun) fallBack("unhandledRejection", () => 0, fail)

  return () => {
    for (const [name, handler] of handlers) process.off(name, handler)
    if (first) endBySignal(first.name)
  }
}
