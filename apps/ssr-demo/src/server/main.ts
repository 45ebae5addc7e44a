// What `npm start` runs: reads the settings, starts the server, and stops it on a signal.
import { parseArgs } from "node:util"
import { DEFAULT_FOLDER, findConfig } from "../board/index.js"
import { startServer } from "./start.js"

function readPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new Error(`PORT must be a number from 0 to 65535, not ${JSON.stringify(text)}`)
}

function fail(error: unknown): void {
  // That the server is itself a plugin is of no help to whoever starts it.
  const message = error instanceof Error ? error.message : String(error)
  console.error(`board: ${message.replace('Plugin "server" failed: ', "")}`)
  process.exitCode = 1
}

try {
  const { PORT, BOARD_DATA, BOARD_CONFIG, NATS_URL } = process.env
  const { config } = parseArgs({ options: { config: { type: "string" } } }).values
  const server = await startServer({
    port: readPort(PORT?.trim() || "3000"),
    folder: BOARD_DATA || DEFAULT_FOLDER,
    config: findConfig(config ?? BOARD_CONFIG),
    natsUrl: NATS_URL,
  })

  // Under npm, one Ctrl-C arrives twice: from the terminal, and handed on.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.close().catch(fail))
  console.log(`The board is at ${server.url}`)
} catch (error) {
  fail(error)
}
