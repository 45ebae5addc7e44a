// Serves an app of many routes. It sends its parent the port, and then its processor time when asked.
import { serve } from "@hono/node-server"
import { processorClock } from "../measure.js"
import { createRoutedApp } from "../routed-apps.js"

const [library, length, rows] = process.argv.slice(2)
const handler = await createRoutedApp(library!, Number(length), Number(rows))
serve({ fetch: handler, hostname: "127.0.0.1", port: 0 }, ({ port }) => process.send!(port))
process.on("message", () => process.send!(processorClock()))
process.on("disconnect", () => process.exit())
