import { finished, inPluginOrder, isWaiting, readRecord, recordOf } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { describePath } from "../../util/paths.js"
import type { Passing, Runner, Step } from "./stage.js"
import { Termination } from "./termination.js"

// Calls a step as a listener would be, and goes on with its answer: at once, unless it is async.
function ask({ fn, dot }: Step, emit: Passing, then: (answer: unknown) => unknown): unknown {
  const { event, prop, arg, signal } = emit
  const answer = fn(prop, arg, dot, event, signal)
  return isWaiting(answer)
    ? dot.core.track(Promise.resolve(answer).then(then), event, prop)
    : then(answer === finished ? undefined : answer)
}

/** Takes an emit's argument through its transforms, one after the other. */
export const runTransforms: Runner = (found, passing, next) => {
  if (readRecord(passing.signal).prepared) return next(passing)
  const steps = [...inPluginOrder(found)].sort((first, second) => first.order - second.order)

  const from = (index: number, emit: Passing): unknown => {
    const step = steps[index]
    if (!step) return next(emit)
    if (!step.active) return from(index + 1, emit)
    return ask(step, emit, (arg) => from(index + 1, arg === undefined ? emit : { ...emit, arg }))
  }
  return from(0, passing)
}

/** Gives the one of `steps`, found along a path of this length, that is on that very path. */
export const exactlyAt = (steps: readonly Step[], length: number): Step | undefined =>
  steps.find((step) => [step.path, step.dotted || step.path].some((keys) => keys.length === length))

/** Lets the moderator of an emit's path send it one prop deeper, or end it. */
export const runModerator: Runner = (steps, emit, next) => {
  const { event, prop } = emit
  const moderator = exactlyAt(steps, prop.length + 1)
  if (!moderator || readRecord(emit.signal).prepared) return next(emit)

  return ask(moderator, emit, (answer) => {
    if (answer instanceof Termination) return answer
    if (!answer && answer !== 0) return next(emit)
    if (typeof answer !== "string" && typeof answer !== "number") {
      throw invalid(
        `The moderator of "${describePath(event, prop)}" must return a prop, a Termination or ` +
          `nothing, not ${typeof answer}`,
      )
    }
    recordOf(emit.signal).redirected = true
    return next({ ...emit, prop: [...prop, String(answer)] })
  })
}
