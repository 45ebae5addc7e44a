// What other composers use of this one. It is no part of the package's API.
export { missingOf, viewContextOf, type Handover } from "./context.js"
export { defineEvent } from "./define.js"
export { unmasked } from "./dom.js"
export { scopeOf } from "./hooks.js"
export { mountOn, type Mounted } from "./mount.js"
export type { Part } from "./part.js"
export { BOUNDARY, scope, type HtmlScope } from "./scope.js"
export type { Checked, ViewProps, ViewTag } from "./types.js"
