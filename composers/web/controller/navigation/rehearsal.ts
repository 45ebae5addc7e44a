// A page's outer components run once ahead of its draw, so that its style sheets can be found.
import type { Tab } from "../tab.js"

type During = <Value>(work: () => Value) => Value

function describe(emit: unknown[]): string | undefined {
  try {
    return JSON.stringify(emit)
  } catch {
    return undefined
  }
}

/** Makes what runs the early pass, and what runs the draw. A load that both start runs once. */
export function createRehearsal(tab: Tab): { rehearse: During; perform: During } {
  const started = new Map<string | undefined, unknown>()

  const during = <Value>(work: () => Value, isEarly: boolean): Value => {
    const unwrap = tab.wrapEmit((next) => (event, prop, arg, ...rest) => {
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
      tab.scope.current = { dot: tab.dot, ids: {}, region: "", report() {} }
      try {
        return during(work, true)
      } finally {
        tab.scope.current = undefined
      }
    },
    perform: (work) => (started.size ? during(work, false) : work()),
  }
}
