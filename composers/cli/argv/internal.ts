// What other composers use of this one. It is no part of the package's API.
export { notesOf, placeholderOf } from "./describe.js"
export { usageError } from "./parse.js"
export { flagOf } from "./program.js"
