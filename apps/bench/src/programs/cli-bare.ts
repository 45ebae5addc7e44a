// What Node itself costs: no parser, and the words taken by their places.
import { answer } from "./commands.js"

const [command, title, , count, force] = process.argv.slice(2)
console.log(answer(command!, title!, Number(count), !!force))
