// What `dotwire/react/island` is in a bundle for browsers.
import type { ComponentType } from "react"
import type { Component } from "../../../web/el/index.js"
import { invalid } from "../../../util/errors.js"
import { createIsland } from "./island.js"

function refuseHtml(): never {
  throw invalid('An island cannot be written as HTML in a bundle with the condition "browser"')
}

/** Makes a component of dotwire from one of React. Call it once, outside any view. */
export const island = <Own extends object>(component: ComponentType<Own>): Component<Own> =>
  createIsland(component, refuseHtml)
