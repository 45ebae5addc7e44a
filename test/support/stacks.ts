import { setImmediate as nextTask } from "node:timers/promises"
import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { middleware } from "dotwire/middleware"
import { namespace } from "dotwire/namespace"
import { order } from "dotwire/order"
import { pipe } from "dotwire/pipe"
import { plugin } from "dotwire/plugin"
import { record } from "dotwire/record"
import { registry } from "dotwire/registry"
import { replay } from "dotwire/replay"
import { settle } from "dotwire/settle"
import { after, attempt, installers } from "./stack-parts.js"
import { argumentsOf, PLACES } from "./stack-plans.js"

const composers = [deliver, middleware, namespace, order, pipe, plugin, record, registry, replay]

const ways = {
  call: (dot) => dot,
  meta: (dot) => dot.with({ meta: { user: "ada" } }),
  concurrency: (dot) => dot.with({ concurrency: 1 }),
  bubble: (dot) => dot.bubble,
  broadcast: (dot) => dot.broadcast,
}

// Each instance has a listener for all that it delivers, and one for each spelling that is emitted.
const witness = { kind: "listener", method: "any", phase: "main", does: "nothing" }

// The messages of the failures in an error, which may join several or wrap one.
function messagesOf(error): string[] {
  if (error.errors) return error.errors.flatMap(messagesOf)
  if (error.issues) return [error.issues[0].message]
  return error.cause ? messagesOf(error.cause) : [error.code ?? error.message]
}

/** Builds the app of a plan. All that happens in it is written to `log`, in order. */
async function build(plan) {
  const log: any[] = []
  const emits: any[] = []
  const plugins: any[] = []
  const closed = new Set()
  const spellings = new Set<string>(plan.steps.flatMap(({ path }) => path ?? []))

  const create = () => {
    const dot = composers.reduce((dot: any, composer) => dot.add(composer), createDot())
    const onError = (error) => app.receive("nobody", error)
    return plan.settles ? dot.add(settle({ onError })) : dot
  }
  const root = create()
  const child = root.namespace("child").add(plugin)
  const grandchild = child.namespace("grandchild").add(plugin)
  const places = { root, child, grandchild, stranger: create() }

  const app = {
    log,
    emits,
    places,
    open: () => PLACES.filter((place) => !closed.has(place)),

    note(type, part, id?, details?) {
      log.push({ type, part, place: part.place, id, ...details })
    },

    failure(part, id?) {
      const message = `failure ${log.length}`
      app.note("failed", part, id, { message })
      return new Error(message)
    },

    receive(by, error) {
      for (const message of messagesOf(error)) log.push({ type: "received", by, message })
    },

    emit(step) {
      const id = emits.push({ ...step, id: emits.length }) - 1
      const emitter = ways[step.way](places[step.place])
      const send = () => emitter(...argumentsOf(step.path), { id, changes: [] })
      const receive = (error) => app.receive("emitter", error)
      attempt(step.awaited ? send : () => void send(), receive)
    },

    emitFromListener({ place }, id) {
      if (plan.isPlayback || emits[id].isNested) return
      app.emit({ place, path: "b", way: "call", awaited: true, isNested: true })
    },

    dispose(number) {
      const { part, loaded } = plugins[number % plugins.length] ?? {}
      if (!part || plan.isPlayback) return
      app.note("disposed", part)
      void loaded.dispose()
    },

    close(place) {
      if (closed.has(place)) return
      for (const each of [place, "grandchild"]) {
        closed.add(each)
        app.note("closed", { place: each })
      }
      void (place === "child" ? root : child).namespaces.close(place)
    },

    replay() {
      for (const place of app.open()) {
        for (const path of spellings) {
          const listener = (prop, { id }) => app.note("replayed", { place }, id)
          places[place].on(...argumentsOf(path), listener, { replay: true })()
        }
      }
    },

    // All waiting is in microtasks. The further tasks let failures be reported.
    async rest() {
      for (let turn = 0; turn < 3; turn++) await nextTask()
    },
  }

  const install = (dot, part) => void installers[part.kind](dot, part, app)
  for (const place of PLACES) {
    const dot = places[place]
    const parts = plan.parts.filter((part) => part.place === place)
    const lazy = parts.filter((part) => part.owner === "lazy")
    for (const path of ["", ...spellings]) {
      if (lazy.length && path[0] === "a") lazy.push({ ...witness, place, path, owner: "lazy" })
      else install(dot, { ...witness, place, path })
    }

    for (const part of parts) {
      if (part.owner === "instance") install(dot, part)
      if (part.owner !== "plugin") continue
      plugins.push({ part, loaded: await dot.plugin((dot) => install(dot, part)) })
    }

    if (!lazy.length) continue
    let loads = 0
    const load = () => {
      if (plan.firstLoadFails && !loads++) throw app.failure({ kind: "load", place })
      return (dot) => {
        // A pipe cannot be laid to a namespace that has closed.
        for (const part of lazy) if (!closed.has(part.target)) install(dot, part)
      }
    }
    const loaded = { dispose: dot.lazy("a", () => after(lazy[0].delay + 1, load)) }
    plugins.push({ part: { kind: "load", place }, loaded })
  }
  return app
}

async function withApp(plan, work) {
  const app = await build(plan)
  const others = process.listeners("unhandledRejection")
  process.removeAllListeners("unhandledRejection")
  process.on("unhandledRejection", (error) => app.receive("nobody", error))
  try {
    return await work(app)
  } finally {
    process.removeAllListeners("unhandledRejection")
    for (const listener of others) process.on("unhandledRejection", listener)
  }
}

/** Runs the steps of a plan. Gives the log, the emits, and the lines that were recorded. */
export const runStack = (plan) =>
  withApp(plan, async (app) => {
    const recordings = PLACES.map((place) => [place, app.places[place].record()])
    for (const step of plan.steps) {
      if (step.delay) await after(step.delay)
      if (step.kind === "emit") app.emit(step)
      if (step.kind === "dispose") app.dispose(step.plugin)
      if (step.kind === "close") app.close(step.place)
      if (step.kind === "replay") app.replay()
    }
    await app.rest()
    app.replay()

    for (const [place, recording] of recordings) {
      recording.stop()
      for await (const line of recording) {
        // In devalue's form, an object holds the indexes of its values.
        const { arg } = JSON.parse(line)
        app.note("recorded", { place }, arg[arg[0].id], { line })
      }
    }
    const pending = app.places.root.state.events.size + app.places.stranger.state.events.size
    return { plan, log: app.log, emits: app.emits, pending }
  })

/** Plays lines to one instance of a new app of the same plan, and gives its log. */
export const playStack = (plan, place: string, lines: string[]) =>
  withApp({ ...plan, isPlayback: true, firstLoadFails: false }, async (app) => {
    await app.places[place].playback(lines, { onError: (error) => app.receive("emitter", error) })
    await app.rest()
    return app.log
  })
