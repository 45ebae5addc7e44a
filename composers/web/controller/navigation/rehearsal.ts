// A page's outer components run once ahead of its draw, so that its style sheets can be found.
import type { Dot } from "../../../../kernel/index.js"
import { wrap } from "../../../compose/index.js"
import { scope } from "../../view/internal.js"

type During = <Value>(work: () => Value) => Value

// As far out as the first of `ranks.emit`, a table that a page has no other use for.
const RANK = 100

function describe(emit: unknown[]): string | undefined {
  try {
    return JSON.stringify(emit)
  } catch {
    return undefined
  }
}

/** Makes what runs the early pass, and what runs the draw. A load that both start runs once. */
export function createRehearsal(dot: Dot): { rehearse: During; perform: During } {
  const started = new Map<string | undefined, unknown>()

  const during = <Value>(work: () => Value, isEarly: boolean): Value => {
    const unwrap = wrap(dot, "emit", RANK, (next) => (event, prop, arg, ...rest) => {
      const key = describe([event, prop, arg])
      if (key && started.has(key)) return started.get(key)
      const result = next(event, prop, arg, ...rest)
      if (isEarly && result instanceof Promise) started.set(key, result)
      return result
    })
    try {
      return work()
    } finally {
      unwrap()
    }
  }

  return {
    rehearse(work) {
      // Hooks then act as on a server.
      scope.current = { dot, ids: {}, region: "", report() {} }
      try {
        return during(work, true)
      } finally {
        scope.current = undefined
      }
    },
    perform: (work) => (started.size ? during(work, false) : work()),
  }
}
