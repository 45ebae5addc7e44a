/**
 * What JSX calls when it is compiled for development, with `"jsx": "react-jsxdev"`.
 *
 * @example
 * const title = <h1 class="title">Tasks</h1>
 * @module
 */
export type { JSX } from "../jsx.js"
export { createNode as jsxDEV, Fragment } from "../node.js"
