// What other composers use of this one. It is no part of the package's API.
export { headKey, lastWins, type PageRecord } from "./head.js"
export {
  createNode,
  Fragment,
  isNode,
  raw,
  RAW,
  type Child,
  type Component,
  type DotNode,
  type Props,
} from "./node.js"
export {
  ADDRESS,
  attributeOf,
  attributesOf,
  attributeText,
  checkName,
  chooses,
  invalidChild,
  LISTENER,
  needsRaw,
  valueOf,
} from "./rules.js"
