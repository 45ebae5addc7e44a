import type { Dot } from "../../../kernel/index.js"
import type { SettleApi } from "../../runtime/settle/index.js"
import { hasCode } from "../../util/errors.js"
import { startTimer, withTimeout } from "../../util/timer.js"
import type { Field } from "../args/internal.js"
import { execute, type Run } from "./execute.js"
import { exitCodeOf } from "./exit-code.js"
import { watchProcess } from "./interruption.js"
import { isInteractive, openOutput } from "./output.js"
import { createProgressLine } from "./progress.js"
import type { Progress } from "./types.js"

const ignore = (): void => undefined

/** Runs a program from its words to its exit code. It reports every failure itself. */
export async function runProgram(
  dot: Dot & SettleApi,
  options: Run["options"],
  shared: readonly Field[],
): Promise<number> {
  const { name, timeout = Infinity, grace = 2000 } = options
  const words = options.argv ?? process.argv.slice(2)
  const ownsProcess = !options.stdout
  const errors = new Set<unknown>()

  const controller = new AbortController()
  const outer = dot.state.signal as AbortSignal | undefined
  const signal = outer ? AbortSignal.any([outer, controller.signal]) : controller.signal
  let stoppedWith: number | undefined

  // What an abort makes listeners throw is no news to the one who asked for it.
  const onError = (error: unknown): void => {
    const { name, cause } = Object(error) as Error
    const isEcho = name === "AbortError" || error === signal.reason || cause === signal.reason
    if (!(controller.signal.aborted && isEcho)) errors.add(error)
  }
  const stop = (code: number, reason: unknown): void => {
    stoppedWith ??= code
    controller.abort(reason)
  }
  // A signal decides the exit code, even after a failure: a closed terminal brings both.
  const interrupt = (code: number, reason: unknown): void => {
    stoppedWith = code
    controller.abort(reason)
  }
  const fail = (error: unknown): void => {
    onError(error)
    stop(exitCodeOf([error], run.usage), error)
  }

  // A closed pipe means that the reader has all it wants, as `head` does.
  const stdout = openOutput(options.stdout ?? process.stdout, (error) =>
    hasCode(error, "EPIPE") ? stop(0, error) : fail(error),
  )
  // With stderr gone there is nowhere left to complain.
  const stderr = openOutput(options.stderr ?? process.stderr, ignore)
  const progress = isInteractive(stderr.stream) ? createProgressLine(stderr) : undefined
  const unlisten =
    progress && dot.on("argv.progress", (_prop, arg) => progress.draw(arg as Progress))
  const unwatch = ownsProcess ? watchProcess(dot, { interrupt, fail }) : undefined
  dot.state.signal = signal

  const run: Run = {
    options,
    words,
    shared,
    stdout,
    stderr,
    progress,
    signal,
    commandLine: name,
    debug: words.includes("--debug"),
    async settle<Value>(work: () => Value): Promise<Awaited<Value>> {
      const known = errors.size
      const result = await dot
        .settle(work, { timeout, signal, onError })
        .catch((error: unknown) => {
          // What has run out of time is still running, and has to be stopped.
          fail(error)
          throw error
        })
      if (errors.size > known) throw [...errors].at(-1)
      return result as Awaited<Value>
    },
  }

  let returned = 0
  const exitCode = (): number =>
    stoppedWith || (errors.size ? exitCodeOf([...errors], run.usage) : (stoppedWith ?? returned))

  let announced = false
  const announce = (): unknown => {
    if (announced) return undefined
    announced = true
    return dot.core.emit("argv", ["exit"], { code: exitCode() })
  }

  await execute(dot, run).then((code) => {
    returned = code
  }, onError)
  unlisten?.()
  progress?.erase()
  await run.settle(() => Promise.all([announce(), stdout.flush()])).catch(onError)

  if (options.dispose && !signal.aborted) {
    const { shutdown } = await import("./clean-up.js")
    await run.settle(() => shutdown(dot)).catch(onError)
    await stdout.flush()
  }

  let ended = true
  if (signal.aborted) {
    const { windDown } = await import("./clean-up.js")
    ended = await windDown(dot, { grace, dispose: options.dispose, announce, onError })
    // A reader that has stopped reading must not hold up Ctrl-C.
    await withTimeout(stdout.flush(), grace, ignore).catch(ignore)
  }

  const code = exitCode()
  if (errors.size) {
    const { describeFailures } = await import("./report.js")
    await stderr.write(describeFailures(run, [...errors], code))
  }

  await stderr.flush()
  stdout.release()
  stderr.release()
  unwatch?.()
  if (outer) dot.state.signal = outer
  else delete dot.state.signal

  if (ownsProcess && code) process.exitCode = code
  // Work that ignores the abort would keep the process alive.
  if (ownsProcess && signal.aborted) startTimer(ended ? grace : 0, () => process.exit(code), true)
  return code
}
