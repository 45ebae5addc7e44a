import fc from "fast-check"

// A fixed seed makes a failure repeat. `SEED=7 npm test` tries other cases.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261220) })
