/**
 * Steps in between an emit and its listeners: to guard it, change it, redirect it or handle its
 * failure. An emit stays synchronous for as long as every step is.
 *
 * @example
 * const dot = createDot().add(middleware)
 * dot.use("admin", async (emit, next) => {
 *   if (!(await isAdmin(emit.meta?.user))) throw new Error("Not allowed")
 *   return next()
 * })
 * dot.catch((error, emit) => report(emit.event, error))
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import {
  defineComposer,
  forPlugin,
  nameTaken,
  provide,
  ranks,
  spellingsOf,
  readSubscription,
  wrapPaths,
} from "../../compose/index.js"
import { checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { runHandlers } from "./catch.js"
import { exactlyAt, runModerator, runTransforms } from "./reshape.js"
import { stage, type Passing, type Runner, type Step } from "./stage.js"
import type { MiddlewareApi } from "./types.js"
import { runMiddleware } from "./use.js"

export { Termination } from "./termination.js"
export type { Emission, MiddlewareApi, TransformOptions } from "./types.js"

function readStep(
  method: string,
  caller: Dot,
  values: unknown[],
  known: string[] = [],
): [path: unknown[], step: Step] {
  const end = values.findIndex((value) => typeof value === "function")
  if (end < 0) throw invalid(`${method} takes a path, then a function`)

  const { path, dotted, fn, options = {} } = readSubscription(caller, values, "any")
  checkOptions(method, options, known)
  const { order = 0 } = options
  if (typeof order !== "number" || Number.isNaN(order)) {
    throw invalid(`${method}'s order must be a number`)
  }
  // Middleware and handlers pass the failures of others on, so they are blamed where they are run.
  const isAround = method === "use" || method === "catch"
  const run = isAround ? fn : forPlugin(caller, fn)
  return [
    values.slice(0, end),
    { path, dotted, fn: run as Step["fn"], dot: caller, order, active: true },
  ]
}

const addStep = (
  steps: ReturnType<typeof wrapPaths<Step>>,
  path: unknown[],
  step: Step,
): (() => void) =>
  steps.add(step.dot, path, step, () => {
    step.active = false
  })

/** Adds `dot.use`, `dot.catch`, `dot.transform` and `dot.moderate`. */
export const middleware = defineComposer<{ api: MiddlewareApi }>({
  id: "dotwire/middleware",
  name: "middleware",
  inherit: true,

  setup(dot) {
    const { emit } = ranks
    // Also inside `lazy`, for the handlers that a plugin brings for the emit that loads it.
    const handlers = wrapPaths(dot, {
      [emit.catch]: stage(runHandlers),
      [emit.lazy + 1]: stage(runHandlers),
    })
    const wrappers = wrapPaths(dot, { [emit.middleware]: stage(runMiddleware) })
    const transforms = wrapPaths(dot, { [emit.transform]: stage(runTransforms) })

    // The middleware of the path that a moderator chooses has yet to see the emit.
    const covering = ({ event, prop }: Passing): Step[] =>
      spellingsOf(dot, event, prop).flatMap((keys) => wrappers.along([keys]))
    const moderate: Runner = (steps, given, next) =>
      runModerator(steps, given, (sent) => {
        if (sent === given) return next(sent)
        const passed = covering(given)
        return runMiddleware(
          [...new Set(covering(sent))].filter((step) => !passed.includes(step)),
          sent,
          next,
        )
      })
    const moderators = wrapPaths(dot, { [emit.moderate]: stage(moderate) })

    provide(dot, {
      use: (caller: Dot, ...values: unknown[]) =>
        addStep(wrappers, ...readStep("use", caller, values)),
      catch: (caller: Dot, ...values: unknown[]) =>
        addStep(handlers, ...readStep("catch", caller, values)),
      transform: (caller: Dot, ...values: unknown[]) =>
        addStep(transforms, ...readStep("transform", caller, values, ["order"])),

      moderate(caller: Dot, ...values: unknown[]) {
        const [path, step] = readStep("moderate", caller, values)
        if (!step.path.length) throw invalid("moderate takes a path, then a function")
        for (const keys of [step.path, step.dotted || step.path]) {
          const earlier = exactlyAt(moderators.along([keys]), keys.length)
          if (earlier) {
            const message = `"${keys.join(".")}" has a moderator already: remove that one first`
            throw nameTaken(message, earlier.dot)
          }
        }
        return addStep(moderators, path, step)
      },
    })
  },
})

export default middleware
