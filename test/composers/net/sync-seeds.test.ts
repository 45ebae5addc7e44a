import { test } from "vitest"
import { simulate } from "./simulation/run.js"

// A few seeds of the simulation in this process, where coverage and mutation testing see them.
test.for([0, 1, 2, 3, 4, 5, 8090, 9381])("seed %i keeps the manual's promises", (seed) =>
  simulate(seed),
)
