// What other composers use of this one. It is no part of the package's API.
export { readPath, splitPath, type Path } from "./keys.js"
export { childOf, resolveKey, valueAt, type Container } from "./read.js"
export type {
  AnyKey,
  Declared,
  Found,
  IfHolds,
  IfValid,
  KeysOf,
  KeysOfAll,
  Mergeable,
  PathTo,
  Refused,
  Update,
  ValidPath,
} from "./types.js"
export { mergeAt, removeAt, setAt, toggleAt } from "./write.js"
