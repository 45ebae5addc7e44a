// An app of plugins: one is added, one is loaded by import() and disposed, and one is lazy.
import createDot from "dotwire"
import { plugin } from "dotwire/plugin"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import cart from "./cart.js"

/** @type {import("./types.js").State} */
const initial = { cart: [], audited: [], total: 0 }
/** @type {import("dotwire").Dot<import("./types.js").Events>} */
const instance = createDot()
const dot = instance.add(store(initial)).add(plugin).add(settle).add(cart)

const audit = await dot.plugin(import("./audit.js"))
dot.lazy(["receipt"], () => import("./receipt.js"))

dot.buy({ item: "tea", price: 3 })
await dot.settle()
await audit.dispose()
dot.buy({ item: "cup", price: 4 })
await dot.settle()

console.log(`audited: ${dot.get("audited")}`)
console.log(await dot.receipt())
