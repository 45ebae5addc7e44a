// What other composers use of this one. It is no part of the package's API.
export { checkName } from "./check-name.js"
export {
  badFrame,
  controlFrame,
  decodeFrame,
  encodeFrame,
  isStrings,
  parseJson,
  readFields,
  VERSION,
} from "./frames.js"
export { announce, innerOf, randomId, rejecting, type Inner } from "./inner.js"
export { pack } from "./outbox.js"
export { startsWith, type Keys } from "./settings.js"
export type { Claim, Host, Message, Term, Transport, Wire } from "./transport.js"
export type { AnyLink } from "./types.js"
export { checkSize, encodeValue, tooLarge } from "./values.js"
