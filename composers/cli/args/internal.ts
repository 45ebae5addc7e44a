// What other composers use of this one. It is no part of the package's API.
export { convert, isDecimal, quote } from "./convert.js"
export {
  commandsIn,
  declarationsOf,
  kebabCase,
  type Declaration,
  type DeclarationTree,
  type Field,
} from "./declarations.js"
export { checkSettings, readFields } from "./declare.js"
export { normalise } from "./normalise.js"
export type { ArgFrom, Arguments, Checked } from "./types.js"
