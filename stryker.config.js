import { sources } from "./test/mutation/areas.js"

const area = process.env.AREA || "all"

export default {
  testRunner: "in-process",
  plugins: ["./test/mutation/plugin.js"],
  testRunnerNodeArgs: ["--expose-gc"],
  mutate: sources,
  ignorePatterns: ["apps", "docs", ".scratch", "dist", "reports"],
  // Nothing checks types here, so no file needs rewriting.
  disableTypeChecks: false,
  // On top of the tests' own time, so that a busy machine does not pass for an endless loop.
  timeoutMS: 8000,
  reporters: ["clear-text", "json", "progress-append-only"],
  jsonReporter: { fileName: `reports/mutation/${area}.json` },
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 90 },
}
