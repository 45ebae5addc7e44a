import createDot from "dotwire"
import { controller, hydrate } from "dotwire/controller"
import { app } from "./app.js"

const dot = createDot().add(controller).add(app)
dot.any("request", (_prop, { path }: any) => fetch(path))
Object.assign(window, { dot, router: await hydrate(dot) })
