// Receives batches of messages, and sends its parent the sum of the indexes of each.
import { carriers, type Carrier } from "../carriers.js"

const [name, address] = process.argv.slice(2)
const open: Carrier = carriers[name as keyof typeof carriers]
let received = 0
let sum = 0

await open(address!, ({ index, count }) => {
  if (!count) return
  sum += index
  if (++received < count) return
  process.send!(sum)
  received = sum = 0
})
process.send!("ready")
process.on("disconnect", () => process.exit())
