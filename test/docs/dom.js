// Gives an example that is marked `dom` the globals of a page.
import { Window } from "happy-dom"

const window = new Window({ url: "http://localhost/" })
const names = [
  "document",
  "location",
  "navigator",
  "history",
  "localStorage",
  "sessionStorage",
  "Node",
  "Element",
]

globalThis.window = window
for (const name of names) {
  Object.defineProperty(globalThis, name, { value: window[name], configurable: true })
}
