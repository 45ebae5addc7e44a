import { createDot, type Dot, type UntypedEvents } from "../../../kernel/index.js"
import { settle, type SettleApi } from "../../runtime/settle/index.js"
import { controller } from "../controller/index.js"
import { LazyParts } from "./responses.js"
import type { RequestContext, Settings } from "./types.js"

/** The page that a controller returned. */
interface Answer {
  readonly content: unknown
  /** The views around it. */
  readonly layout: readonly string[] | undefined
  /** Whether the HTML shows where it starts and ends, for a browser that has only its layout. */
  readonly isMarked: boolean
}

/** The work for one request, with an instance of its own. */
export interface Run {
  readonly dot: Dot
  readonly context: RequestContext & { readonly response: LazyParts }
  readonly settings: Settings
  /** Whether the client has gone or the deadline has passed. */
  isOver: boolean
  /** How many failures were reported. */
  failures: number
  /** Whether the client has gone. */
  left: boolean
  /** Whether it goes on after the response has started. */
  streams: boolean
  answer: Answer | undefined
  /** Whether its answer is a page that a hydrated one can show without a full load. */
  isDrawable: boolean
  report(error: unknown, path: string): void
  /** Waits until nothing is pending or the run is over. It never rejects. */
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

const MAKE_SIGNAL = Symbol("signal")

// In Node, a signal costs as much as the rest of an instance, so it is made for those who read it.
// All instances share this getter, and so keep one shape.
const LAZY_SIGNAL = {
  enumerable: true,
  get(this: { [MAKE_SIGNAL]: () => AbortSignal }): AbortSignal {
    return this[MAKE_SIGNAL]()
  },
}

/** Makes the instance of a request, and starts its clock. */
export function startRun(request: Request, settings: Settings): Run {
  const deadline = performance.now() + settings.timeout
  let aborter: AbortController | undefined
  let cause: unknown
  let wake: (() => void) | undefined

  const onAbort = (): void => run.leave(request.signal.reason)

  const stop = (reason: unknown): void => {
    if (run.isOver) return
    run.isOver = true
    cause = reason
    aborter?.abort(reason)
    wake?.()
  }

  const makeSignal = (): AbortSignal => {
    if (!aborter) {
      aborter = new AbortController()
      if (run.isOver) aborter.abort(cause)
      else if (request.signal.aborted) onAbort()
      else request.signal.addEventListener("abort", onAbort)
    }
    return aborter.signal
  }

  // Work that stops because the run was aborted has not failed on its own account.
  const report = (error: unknown, path: string): void => {
    if (aborter?.signal.aborted && error === aborter.signal.reason) return
    if (request.signal.aborted && error === request.signal.reason) return run.leave(error)
    run.failures++
    tell(settings, error, path, request)
  }

  const dot = createDot() as Dot<UntypedEvents, SettleApi>
  settle(dot, { onError: report })
  controller(dot)
  dot.state.handover = {}
  dot.state[MAKE_SIGNAL] = makeSignal
  Object.defineProperty(dot.state, "signal", LAZY_SIGNAL)

  const run: Run = {
    dot,
    settings,
    report,
    failures: 0,
    isOver: false,
    left: false,
    streams: false,
    answer: undefined,
    isDrawable: false,
    context: {
      request,
      url: new URL(request.url),
      response: new LazyParts(),
      nonce: makeNonce(settings, request),
    },

    settle: (work) =>
      new Promise((resolve) => {
        if (run.isOver) return resolve()
        wake = resolve
        const timeout = Math.max(Math.round(deadline - performance.now()), 0)
        dot.settle(work as Promise<unknown>, { timeout }).then(
          () => resolve(),
          (error: unknown) => {
            report(error, "(request)")
            stop(error)
          },
        )
      }),

    leave(reason) {
      run.left = true
      stop(reason)
    },

    end: () => aborter && request.signal.removeEventListener("abort", onAbort),
  }

  return run
}
