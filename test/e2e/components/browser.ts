import createDot from "dotwire"
import { controller, hydrate } from "dotwire/controller"
import { settle } from "dotwire/settle"
import { app } from "./app.js"

const failures = []
const dot = createDot()
  .add(controller)
  .add(settle({ onError: (error) => failures.push(error) }))
app(dot)
const served = [...document.querySelectorAll("main *")]
void hydrate(dot).then((router) => Object.assign(window, { dot, router, served, failures }))
