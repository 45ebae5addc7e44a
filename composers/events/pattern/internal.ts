// What other composers use of this one. It is no part of the package's API.
export { matcherOf } from "./state.js"
export type { Known, Matched, ParamsOf, Pattern } from "./types.js"
