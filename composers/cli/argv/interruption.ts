import type { Dot } from "../../../kernel/index.js"
import { dotError } from "../../util/errors.js"
import { describePath } from "../../util/paths.js"

/** How a run is told that it has to end before its command does. */
export interface Stopper {
  /** Aborts it, with an exit code. */
  stop(code: number, reason: unknown): void
  /** Aborts it, with a failure to report. */
  fail(error: unknown): void
}

const SIGNALS = { SIGINT: 130, SIGTERM: 143 }

/** Stops a run on a signal, a stray failure or a deadlock. Returns the undo. */
export function watchProcess(dot: Dot, { stop, fail }: Stopper): () => void {
  let signalled = false

  const onSignal = (name: keyof typeof SIGNALS) => (): void => {
    if (signalled) process.exit(SIGNALS[name])
    signalled = true
    stop(SIGNALS[name], new DOMException(`Stopped by ${name}`, "AbortError"))
  }

  const handlers = Object.entries({
    SIGINT: onSignal("SIGINT"),
    SIGTERM: onSignal("SIGTERM"),
    uncaughtException: fail,
    // Node would leave without a word, with the command half done.
    beforeExit() {
      const names = [...dot.state.events].map(({ name, prop }) => `"${describePath(name, prop)}"`)
      const stuck = [...new Set(names)].join(", ") || "The program"
      fail(dotError("DOT_STUCK", `${stuck} waits for a promise that nothing is left to settle`))
    },
  })

  for (const [name, handler] of handlers) process.on(name, handler)
  return () => {
    for (const [name, handler] of handlers) process.off(name, handler)
  }
}
