import fc from "fast-check"
import "../support/seed.js"

// Any failure will do, so none is shrunk.
fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true })

// Fewer cases, in the long property tests that take this.
process.env.RUNS ??= "40"
