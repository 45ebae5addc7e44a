// What other composers use of this one. It is no part of the package's API.
export { checkFields, namesOf } from "./conflicts.js"
export { convert, isDecimal, quote } from "./convert.js"
export {
  commandsIn,
  commonFlagsOf,
  declarationsOf,
  kebabCase,
  type Declaration,
  type DeclarationTree,
  type Field,
} from "./declarations.js"
export { checkSettings, readCommonFlags } from "./declare.js"
export { normalise } from "./normalise.js"
export type { ArgFrom, Arguments, Checked } from "./types.js"
