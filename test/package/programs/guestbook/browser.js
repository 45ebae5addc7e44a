import createDot from "dotwire"
import { controller, hydrate } from "dotwire/controller"
import { store } from "dotwire/store"
import { guests, initial } from "./guests.js"

const dot = createDot().add(store(initial)).add(controller).add(guests)

dot.any("loadGuests", async () => {
  const response = await fetch("/api/guests")
  await dot.set("guests", await response.json())
})

await hydrate(dot)
document.body.dataset.hydrated = ""
