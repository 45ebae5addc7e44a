// The areas that `npm run mutate` covers, and the quick tests that it runs for each one's mutants.
const testsIn = (folder, names) => names.map((name) => `test/${folder}/${name}.test.ts`)

// Each list begins with the tests that are likeliest to fail, as a mutant's run ends at the first.
const AREAS = {
  kernel: {
    sources: ["kernel/*.ts"],
    tests: testsIn("kernel", ["emit", "listen", "result", "add", "helpers", "model"]),
  },
  compose: {
    sources: ["composers/compose/*.ts"],
    tests: [
      ...testsIn("composers/runtime", [
        "composer",
        "composer-parts",
        "composer-emits",
        "scopes",
        "blame",
        "plugin",
        "define-plugin",
        "plugin-stopping",
        "plugin-order",
        "lazy",
      ]),
      ...testsIn("composers/events", [
        "outcome",
        "middleware",
        "pipe",
        "meta",
        "namespace",
        "deliver",
        "common-rules",
        "tags",
        "once",
        "registry",
        "order",
      ]),
    ],
  },
  plugins: {
    sources: ["composers/runtime/plugin/*.ts"],
    tests: testsIn("composers/runtime", [
      "plugin",
      "define-plugin",
      "plugin-failures",
      "plugin-stopping",
      "lazy",
      "plugin-order",
      "blame",
      "scopes",
      "service-graph",
    ]),
  },
  merging: {
    sources: [
      "composers/state/store/times/*.ts",
      "composers/net/sync/{clock,digest,dropped,intake,refusals,replica}.ts",
    ],
    tests: [
      ...testsIn("composers/state", ["times", "times-tree"]),
      ...testsIn("composers/net", [
        "sync-merging",
        "sync-found-data",
        "sync-times",
        "sync-seeds",
        "sync",
      ]),
    ],
  },
  settle: {
    sources: ["composers/runtime/settle/*.ts"],
    tests: testsIn("composers/runtime", ["settle", "settle-shared"]),
  },
  state: {
    sources: ["composers/state/{path,store}/*.ts"],
    tests: testsIn("composers/state", ["store", "slices", "batch", "watch", "path"]),
  },
}

const { AREA } = process.env
if (AREA && !Object.hasOwn(AREAS, AREA)) {
  throw new Error(`AREA must be one of ${Object.keys(AREAS).join(", ")}, not "${AREA}"`)
}
const chosen = AREA ? [AREAS[AREA]] : Object.values(AREAS)

/** The files to mutate: those of the area that `AREA` names, or of all. */
export const sources = chosen.flatMap((area) => area.sources)

/** Their test files. */
export const tests = [...new Set(chosen.flatMap((area) => area.tests))]

/** The tests in those files that are left out: they try great sizes, or start a process. */
export const LEFT_OUT =
  /a chain of 3,000|with 100,000 keys|thousands of links|larger than a frame|100,000 listeners|a long chain|a frozen Object.prototype/
