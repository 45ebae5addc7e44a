import { createDot, type Dot } from "../../../kernel/index.js"
import { settle } from "../../runtime/settle/index.js"
import { controller } from "../controller/index.js"
import type { RequestContext, Settings } from "./types.js"

/** The work for one request, with an instance of its own. */
export interface Run {
  readonly dot: Dot
  readonly context: RequestContext
  readonly settings: Settings
  /** Aborts when the client leaves or the deadline passes. */
  readonly signal: AbortSignal
  /** How many failures were reported. */
  failures: number
  /** Whether the client has gone. */
  left: boolean
  report(error: unknown, path: string): void
  /** Waits until nothing is pending or the run aborts. It never rejects. */
  settle(work?: Promise<unknown>): Promise<void>
  /** Tells that the client has gone. */
  leave(reason?: unknown): void
  /** Lets go of the request. */
  end(): void
}

function makeNonce({ nonce }: Settings, request: Request): string | undefined {
  if (typeof nonce === "function") return nonce(request)
  return nonce
    ? btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(18))))
    : undefined
}

/** Hands a failure to `onError`. A failure of that has only the console left. */
export function tell({ onError }: Settings, error: unknown, path: string, request: Request): void {
  const lastResort = (failure: unknown): void => console.error(failure, error)
  try {
    Promise.resolve(onError(error, path, request)).catch(lastResort)
  } catch (failure) {
    lastResort(failure)
  }
}

/** Makes the instance of a request, and starts its clock. */
export function startRun(request: Request, settings: Settings): Run {
  const deadline = performance.now() + settings.timeout
  const aborter = new AbortController()
  const { signal } = aborter
  const onAbort = (): void => run.leave(request.signal.reason)

  // Work that stops because the run was aborted has not failed on its own account.
  const report = (error: unknown, path: string): void => {
    if (signal.aborted && error === signal.reason) return
    run.failures++
    tell(settings, error, path, request)
  }

  const dot = createDot()
    .add(settle({ onError: report }))
    .add(controller)
  dot.state.signal = signal
  dot.state.handover = {}

  const run: Run = {
    dot,
    settings,
    signal,
    report,
    failures: 0,
    left: false,
    context: {
      request,
      url: new URL(request.url),
      response: { status: 200, headers: new Headers() },
      nonce: makeNonce(settings, request),
    },

    async settle(work) {
      const timeout = Math.max(Math.round(deadline - performance.now()), 0)
      try {
        await dot.settle(work as Promise<unknown>, { timeout, signal })
      } catch (error) {
        report(error, "(request)")
        aborter.abort(error)
      }
    },

    leave(reason) {
      run.left = true
      aborter.abort(reason)
    },

    end: () => request.signal.removeEventListener("abort", onAbort),
  }

  if (request.signal.aborted) onAbort()
  else request.signal.addEventListener("abort", onAbort)
  return run
}
