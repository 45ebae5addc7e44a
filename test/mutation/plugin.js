// Stryker's test runner. Its runner for Vitest starts a worker for each mutant, which takes many
// times as long as the tests do. This one keeps its process, and loads only the project anew.
import { tests } from "./areas.js"
import { fileOf, runTests } from "./run.js"

// Milliseconds that a test may wait, with nothing to do, before it counts as hanging.
const PATIENCE = 1000

const SUCCESS = 0

class Runner {
  // Neighbouring mutants mostly fail in the same file, so that one goes first.
  files = tests

  capabilities() {
    return { reloadEnvironment: true }
  }

  async dryRun() {
    const state = {}
    const { passed, failure } = await runTests(tests, state, { patience: PATIENCE })
    if (failure) return { status: "error", errorMessage: `${failure.id}: ${failure.message}` }
    return {
      status: "complete",
      tests: passed.map((test) => ({
        ...test,
        name: test.id,
        fileName: fileOf(test.id),
        status: SUCCESS,
      })),
      mutantCoverage: state.mutantCoverage,
    }
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    const state = { activeMutant: activeMutant.id, hitCount: 0, hitLimit }
    const only = testFilter && new Set(testFilter)
    const covering = new Set(testFilter?.map(fileOf) ?? tests)
    const files = this.files.filter((file) => covering.has(file))
    const { passed, failure, hangs } = await runTests(files, state, { only, patience: PATIENCE })
    if (!failure) return { status: "survived", nrOfTests: passed.length }

    const file = fileOf(failure.id)
    this.files = [...new Set([file, ...this.files])]
    await this.checkPasses(file, failure.id)
    if (hangs) return { status: "timeout", reason: `${failure.id} hangs` }
    if (state.hitCount > hitLimit) return { status: "timeout", reason: "An endless loop" }
    return {
      status: "killed",
      killedBy: [failure.id],
      failureMessage: failure.message,
      nrOfTests: passed.length + 1,
    }
  }

  // A failure counts only if it is the mutant's. On an error, Stryker tries again in a new process.
  async checkPasses(file, id) {
    const { failure } = await runTests([file], {}, { only: new Set([id]), patience: PATIENCE })
    if (failure) throw new Error(`${id} fails without a mutant too: ${failure.message}`)
  }
}

/** What Stryker looks for in a plugin's module. */
export const strykerPlugins = [
  { kind: "TestRunner", name: "in-process", factory: () => new Runner() },
]
