import "../styles/main.css"
import { startBrowser } from "./start.js"

await startBrowser()
