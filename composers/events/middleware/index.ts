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
  defineEventComposer,
  provide,
  ranks,
  readKeys,
  readSubscription,
  wrap,
} from "../../compose/index.js"
import { checkOptions } from "../../util/checks.js"
import { dotError, invalid } from "../../util/errors.js"
import { onFirstUse } from "../../util/first-use.js"
import { catchStragglers, runHandlers } from "./catch.js"
import { exactlyAt, runModerator, runTransforms } from "./reshape.js"
import { createStage, type Step } from "./stage.js"
import type { MiddlewareApi } from "./types.js"
import { runMiddleware } from "./use.js"

export { Termination } from "./termination.js"
export type { Emission, MiddlewareApi, TransformOptions } from "./types.js"

function readStep(method: string, caller: Dot, values: unknown[], known: string[] = []): Step {
  const end = values.findIndex((value) => typeof value === "function")
  if (end < 0) throw invalid(`${method} takes a path, then a function`)
  // The kernel would pass over a part that is no key, and the guard would be on another path.
  readKeys(method, values.slice(0, end))

  const { path, dotted, fn, options = {} } = readSubscription(caller, values, "any")
  checkOptions(method, options, known)
  const { order = 0 } = options
  if (typeof order !== "number" || Number.isNaN(order)) {
    throw invalid(`${method}'s order must be a number`)
  }
  return { path, dotted, fn: fn as Step["fn"], dot: caller, order, active: true }
}

/** Adds `dot.use`, `dot.catch`, `dot.transform` and `dot.moderate`. */
export const middleware = defineEventComposer<{ api: MiddlewareApi }>({
  name: "middleware",

  setup(dot) {
    const handlers = createStage(dot, ranks.emit.catch, runHandlers)
    const wrappers = createStage(dot, ranks.emit.middleware, runMiddleware)
    const transforms = createStage(dot, ranks.emit.transform, runTransforms)
    const moderators = createStage(dot, ranks.emit.moderate, runModerator)
    const watchStragglers = onFirstUse(() =>
      wrap(dot, "call", ranks.call.outcome - 1, catchStragglers),
    )

    provide(dot, {
      use: (caller: Dot, ...values: unknown[]) => wrappers.add(readStep("use", caller, values)),

      catch(caller: Dot, ...values: unknown[]) {
        const undo = handlers.add(readStep("catch", caller, values))
        watchStragglers()
        return undo
      },

      transform: (caller: Dot, ...values: unknown[]) =>
        transforms.add(readStep("transform", caller, values, ["order"])),

      moderate(caller: Dot, ...values: unknown[]) {
        const step = readStep("moderate", caller, values)
        if (!step.path.length) throw invalid("moderate takes a path, then a function")
        for (const keys of [step.path, step.dotted || step.path]) {
          if (exactlyAt(moderators.along(keys), keys.length)) {
            const message = `"${keys.join(".")}" has a moderator already: remove that one first`
            throw dotError("DOT_NAME_TAKEN", message)
          }
        }
        return moderators.add(step)
      },
    })
  },
})

export default middleware
