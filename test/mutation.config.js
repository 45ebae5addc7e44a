// The tests that `npm run mutate` runs for each mutant: the quick ones of the mutated code.
import base from "../vitest.config.js"

export default {
  ...base,
  test: {
    include: [
      "test/kernel/{add,emit,listen,model,result}.test.ts",
      "test/composers/runtime/{composer,inspect,lazy,plugin,settle}.test.ts",
      "test/composers/state/{path,store,watch}.test.ts",
    ],
    setupFiles: base.test.setupFiles,
    // Many mutants make a test hang. The few slow tests state a time-out of their own.
    testTimeout: 2500,
  },
}
