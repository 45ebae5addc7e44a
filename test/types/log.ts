import createDot from "dotwire"
import { log } from "dotwire/log"
import pino from "pino"
import { expectTypeOf } from "vitest"

const dot = createDot<{ save: () => void }>().add(log({ sink: pino(), redact: ["a.b", ["c"]] }))
createDot().add(log({ sink: console }))

dot.log("Ready")
dot.log("warn", "disk", 1, { free: 3 })
expectTypeOf(dot.logLevel("save", "silent")).toEqualTypeOf<() => void>()
// @ts-expect-error nothing to log
dot.log()
// @ts-expect-error an object is no prop
dot.log({ id: 1 }, "saved")
// @ts-expect-error an unknown level
dot.logLevel("loud")
// @ts-expect-error an unknown level
log({ level: "loud" })
// @ts-expect-error the composer was not added
createDot().log("Ready")
