// Runs one contender of one row, and prints its figure.
import type { Effort } from "../row.js"
import { rows } from "../rows/index.js"

const [row, contender, effort] = process.argv.slice(2) as [string, string, string]
const run = rows.find(({ name }) => name === row)!.contenders[contender]!
console.log(await run(JSON.parse(effort) as Effort))
