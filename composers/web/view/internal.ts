// What other composers use of this one. It is no part of the package's API.
export { defineEvent } from "./define.js"
export { mountOn } from "./mount.js"
export { missingOf, viewContextOf } from "./context.js"
export type { Checked, ViewProps, ViewTag } from "./types.js"
