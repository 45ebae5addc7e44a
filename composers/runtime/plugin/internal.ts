// What other composers use of this one. It is no part of the package's API.
export { pluginsOf, type Entry } from "./registry.js"
