import { startBrowser } from "./start.js"

await startBrowser()
