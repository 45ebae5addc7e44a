// What other composers use of this one. It is no part of the package's API.
export { familyOf } from "./family.js"
export { emitOn } from "./emit-on.js"
