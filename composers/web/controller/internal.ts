// What other composers use of this one. It is no part of the package's API.
export { applyLayout } from "./layout.js"
export { isAttachment, isRedirect, KEPT, NAVIGATION, REDIRECT } from "./protocol.js"
export { isNotFound, isResponse } from "./responses.js"
export { findFallback, findRoute, routesOf, visitRoute, type Match } from "./routes.js"
export { PAGE_MARK, type Outline, type Snapshot } from "./snapshot.js"
export { tablesOf, type Tables } from "./tables.js"
export type { ResponseParts } from "./types.js"
