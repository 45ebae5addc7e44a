export default {
  testRunner: "vitest",
  plugins: ["@stryker-mutator/vitest-runner"],
  vitest: { configFile: "test/mutation.config.js", related: false },
  mutate: [
    "kernel/*.ts",
    "composers/runtime/{settle,plugin}/*.ts",
    "composers/compose/{owner,scope}.ts",
    "composers/state/{path,store}/*.ts",
  ],
  ignorePatterns: ["apps", "docs", ".scratch"],
  incremental: true,
  reporters: ["clear-text", "json", "progress-append-only"],
  clearTextReporter: { reportTests: false, logTests: false },
  thresholds: { break: 90 },
}
