/**
 * What compiled JSX calls. Set `"jsx": "react-jsx"` and `"jsxImportSource": "dotwire"`.
 *
 * @example
 * const title = <h1 class="title">Tasks</h1>
 * @module
 */
export type { JSX } from "../jsx.js"
export { createNode as jsx, createNode as jsxs, Fragment } from "../node.js"
