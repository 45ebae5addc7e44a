// Runs test files in this process, by Vitest's own runner, and then clears away what they left.
import { createRequire } from "node:module"
import { relative, resolve } from "node:path"
import { performance } from "node:perf_hooks"
import { pathToFileURL } from "node:url"
import { vi } from "vitest"
import { LEFT_OUT } from "./areas.js"
import { createLoader } from "./modules.js"

// It has to be the copy that Vitest's `test` registers with.
const requireFromVitest = createRequire(
  createRequire(import.meta.url).resolve("vitest/package.json"),
)
const { getFn, startTests } = await import(
  pathToFileURL(requireFromVitest.resolve("@vitest/runner"))
)

const config = {
  setupFiles: ["test/mutation/setup.ts"],
  sequence: { hooks: "stack", setupFiles: "list" },
  maxConcurrency: 1,
  testTimeout: 0,
  hookTimeout: 0,
  fakeTimers: { loopLimit: 10_000, shouldClearNativeTimers: true },
  tags: [],
}

// Where `vi` and `expect` look for their settings.
globalThis.__vitest_worker__ = {
  config,
  ctx: {},
  environment: { name: "node" },
  metaEnv: process.env,
}

const real = { setTimeout, setInterval, setImmediate }
// Tests fake the global clock.
const now = performance.now.bind(performance)
const idleTime = () => performance.nodeTiming.idleTime
const nextTask = () => new Promise((done) => real.setImmediate(done))

const nameOf = ({ suite, name }) => (suite ? `${nameOf(suite)} ${name}` : name)
const idOf = (test) => `${relative(".", test.file.filepath)}#${nameOf(test)}`

/** Gives the file of a test, by its id. */
export const fileOf = (id) => id.slice(0, id.indexOf("#"))

// Only the time in which this process had nothing to do counts, so a busy machine is no hang.
async function unlessHanging(work, patience, onHang) {
  const start = idleTime()
  let timer
  const hang = new Promise((_resolve, reject) => {
    timer = real.setInterval(() => {
      if (idleTime() - start < patience) return
      onHang()
      reject(new Error("The test hangs"))
    }, 50)
  })
  await Promise.race([work(), hang]).finally(() => clearInterval(timer))
}

const globals = new Set(Reflect.ownKeys(globalThis))

/** Removes the globals of earlier runs. Returns the function that ends this run's timers and mocks. */
function startClean() {
  for (const key of Reflect.ownKeys(globalThis)) if (!globals.has(key)) delete globalThis[key]
  const timers = []
  for (const name of ["setTimeout", "setInterval"]) {
    globalThis[name] = (...values) => {
      timers.push(real[name](...values))
      return timers.at(-1)
    }
  }
  return () => {
    vi.useRealTimers().restoreAllMocks().unstubAllGlobals()
    Object.assign(globalThis, real)
    for (const timer of timers) clearTimeout(timer)
  }
}

/**
 * Runs the tests of these files, or `only` some, up to the first failure. `state` is what
 * instrumented code reads its mutant from and writes its coverage to.
 */
export async function runTests(files, state, { only, patience }) {
  const outcome = { passed: [], failure: undefined, hangs: false }
  const clearLeftovers = startClean()
  let lastId
  let start

  const fail = (error) => {
    outcome.failure ??= { id: lastId, message: String(error?.message ?? error) }
  }
  // As in Vitest, an error that nobody handles is a failure.
  const events = ["unhandledRejection", "uncaughtException"]
  for (const event of events) process.removeAllListeners(event).on(event, fail)
  const onHang = () => {
    outcome.hangs = true
  }
  globalThis.__stryker__ = state

  const runner = {
    config: { ...config, root: process.cwd() },
    onBeforeRunTask(test) {
      const id = idOf(test)
      if (outcome.failure || LEFT_OUT.test(id) || only?.has(id) === false) test.mode = "skip"
      if (test.mode !== "run") return
      lastId = id
      state.currentTestId = id
      start = now()
    },
    runTask: (test) => unlessHanging(getFn(test), patience, onHang),
    async onAfterRunTask({ result }) {
      await nextTask()
      state.currentTestId = undefined
      if (result.state === "fail") fail(result.errors[0])
      else outcome.passed.push({ id: lastId, timeSpentMs: now() - start })
    },
  }

  for (const file of files) {
    lastId = `${file}#`
    const load = createLoader()
    const importFile = (path) => load(resolve(path))
    const [{ result }] = await startTests([resolve(file)], { ...runner, importFile })
    if (result?.state === "fail") fail(result.errors?.[0])
    if (outcome.failure) break
    vi.restoreAllMocks()
  }
  clearLeftovers()
  return outcome
}
