// What other composers use of this one. It is no part of the package's API.
export { findRoute, routesOf, visitRoute, type Match } from "./routes.js"
export { tablesOf, type Tables } from "./tables.js"
export type { Snapshot } from "./snapshot.js"
export type { ResponseParts } from "./types.js"
