/**
 * Puts a React component inside a view: rendered on the server, hydrated, and given new props on
 * each redraw. Bundles for browsers get `browser.ts`, which lacks React's server renderer.
 *
 * @example
 * const Picker = island(ReactPicker)
 * dot.view("form", () => h(Picker, { value: dot.get("colour") }))
 * @module
 */
import type { ComponentType } from "react"
import { renderToString } from "react-dom/server"
import type { Component } from "../../../web/el/index.js"
import { createIsland } from "./island.js"

/** Makes a component of dotwire from one of React. Call it once, outside any view. */
export const island = <Own extends object>(component: ComponentType<Own>): Component<Own> =>
  createIsland(component, renderToString)
