// The app of main.js, as CommonJS.
const createDot = require("dotwire")
const { plugin } = require("dotwire/plugin")
const { settle } = require("dotwire/settle")
const { store } = require("dotwire/store")
const cart = require("./cart.cjs")

/** @type {import("./types.cjs").State} */
const initial = { cart: [], audited: [], total: 0 }
/** @type {import("dotwire").Dot<import("./types.cjs").Events>} */
const instance = createDot()
const dot = instance.add(store(initial)).add(plugin).add(settle).add(cart)

async function main() {
  const audit = await dot.plugin(import("./audit.cjs"))
  dot.lazy(["receipt"], () => import("./receipt.cjs"))

  dot.buy({ item: "tea", price: 3 })
  await dot.settle()
  await audit.dispose()
  dot.buy({ item: "cup", price: 4 })
  await dot.settle()

  console.log(`audited: ${dot.get("audited")}`)
  console.log(await dot.receipt())
}

main()
