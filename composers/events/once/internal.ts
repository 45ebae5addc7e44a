// What other composers use of this one. It is no part of the package's API.
export type { PathOrOptions, PropsAndOptions } from "./parameter-types.js"
