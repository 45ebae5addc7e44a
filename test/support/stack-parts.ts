import { wrap } from "dotwire/composer"
import { argumentsOf, isTarget } from "./stack-plans.js"

// Each part of a plan, as a user would write it. An emit's `arg` is `{ id, changes }`.

/** Runs `work` after some microtasks, or with 0 at once. */
export const after = (delay: number, work: () => unknown = () => {}) =>
  delay ? Promise.resolve().then(() => after(delay - 1, work)) : work()

/** Runs `work`, and gives its failure to `recover`, be it thrown or a rejection. */
export function attempt(work: () => unknown, recover: (error: unknown) => unknown) {
  let result
  try {
    result = work()
  } catch (error) {
    return recover(error)
  }
  return result instanceof Promise ? result.catch(recover) : result
}

const changed = (arg, { kind }) => ({ ...arg, changes: [...arg.changes, kind] })

function refuse(part, id, app) {
  app.note("refused", part, id)
  throw app.failure(part, id)
}

const middlewares = {
  pass: (emit, next) => next(),
  answer(emit, next, part, app) {
    if (!isTarget(part, emit.arg.id)) return next()
    app.note("refused", part, emit.arg.id)
    return "answer"
  },
  change(emit, next, part) {
    emit.arg = changed(emit.arg, part)
    emit.meta = { changes: (emit.meta?.changes ?? 0) + 1 }
    return next()
  },
  handle: (emit, next, part, app) => attempt(next, (error) => app.receive("middleware", error)),
  retry: (emit, next, part, app) =>
    attempt(next, (error) => {
      app.receive("retry", error)
      return next()
    }),
  replace: (emit, next) => Promise.resolve(next()).then(() => "replaced"),
  // Answers without waiting for the listeners.
  detach(emit, next, part, app) {
    try {
      next()
    } catch (error) {
      app.receive("middleware", error)
    }
    return "accepted"
  },
}

/** For each kind of part, the function that puts it on an instance. */
export const installers = {
  listener(dot, part, app) {
    const failed = new Set()
    const listener = (prop, { id, changes }, _dot, event, { meta }) => {
      app.note("heard", part, id, { call: JSON.stringify([event, prop, changes, meta]) })
      return after(part.delay, () => {
        if (part.does === "answer") return "value"
        if (part.does === "emit") app.emitFromListener(part, id)
        if (part.does === "dispose") app.dispose(id)
        if (!part.does.startsWith("fail") || !isTarget(part, id) || failed.has(id)) return
        if (part.does === "failOnce") failed.add(id)
        else if (!part.delay || part.phase === "before") app.note("stopped", part, id)
        throw app.failure(part, id)
      })
    }
    const options = part.phase === "main" ? [] : [{ phase: part.phase }]
    dot[part.method](...argumentsOf(part.path), listener, ...options)
  },

  use(dot, part, app) {
    dot.use(...argumentsOf(part.path), (emit, next) =>
      after(part.delay, () => middlewares[part.does](emit, next, part, app)),
    )
  },

  guard(dot, part, app) {
    const check = (id, signal, pass = () => {}) =>
      after(part.delay, () => {
        if (!isTarget(part, id)) return pass()
        if (part.by !== "cancel") refuse(part, id, app)
        app.note("refused", part, id)
        signal.cancel = true
      })
    const path = argumentsOf(part.path)
    if (part.by === "use") dot.use(...path, ({ arg, signal }, next) => check(arg.id, signal, next))
    else {
      const listener = (prop, { id }, _dot, event, signal) => check(id, signal)
      dot.any(...path, listener, { phase: "before" })
    }
  },

  catch(dot, part, app) {
    dot.catch(...argumentsOf(part.path), (error) =>
      after(part.delay, () => {
        if (part.does === "rethrow") throw error
        app.receive("catch", error)
      }),
    )
  },

  outsider(dot, part, app) {
    wrap(dot, "emit", 2000, (next) => (...values: any[]) => {
      const [event, prop, { id }] = values
      const passed = after(part.delay + 1, () => {
        if (part.does === "pass" || !isTarget(part, id)) return (next as any)(...values)
        if (part.does === "refuse") refuse(part, id, app)
        app.note("refused", part, id)
      })
      return dot.core.track(passed, event, prop)
    })
  },

  schema(dot, part, app) {
    const validate = (arg) =>
      after(part.delay, () => {
        if (part.does === "change") return { value: changed(arg, part) }
        if (part.does === "pass" || !isTarget(part, arg.id)) return { value: arg }
        app.note("refused", part, arg.id)
        return { issues: [{ message: app.failure(part, arg.id).message }] }
      })
    dot.register(part.path, { schema: { "~standard": { version: 1, vendor: "test", validate } } })
  },

  transform(dot, part, app) {
    dot.transform(...argumentsOf(part.path), (prop, arg) =>
      after(part.delay, () => {
        if (part.does === "refuse" && isTarget(part, arg.id)) refuse(part, arg.id, app)
        return changed(arg, part)
      }),
    )
  },

  // Sends an emit one step down the path on which most parts are.
  moderate: (dot, part) =>
    dot.moderate(part.path, (prop) => after(part.delay, () => "xyzw"[prop.length])),

  freeze: (dot, part) => dot.freeze(...argumentsOf(part.path)),
  pipe: (dot, part, app) => dot.pipe(app.places[part.target], ...argumentsOf(part.path)),
}
