// What `npm start` runs: reads the settings, starts the server, and stops it on a signal.
import { DEFAULT_FOLDER } from "../board/index.js"
import { startServer } from "./start.js"

function readPort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new Error(`PORT must be a number from 0 to 65535, not ${JSON.stringify(text)}`)
}

function fail(error: unknown): void {
  // That it was a plugin which failed is of no help to whoever starts the server.
  const wrapped = error instanceof Error && "code" in error && error.code === "DOT_PLUGIN_FAILED"
  const cause = wrapped ? error.cause : error
  console.error(`board: ${cause instanceof Error ? cause.message : cause}`)
  process.exitCode = 1
}

try {
  const { PORT, BOARD_DATA, NATS_URL } = process.env
  const server = await startServer({
    port: readPort(PORT?.trim() || "3000"),
    folder: BOARD_DATA || DEFAULT_FOLDER,
    natsUrl: NATS_URL,
  })

  // Under npm, one Ctrl-C arrives twice: from the terminal, and handed on.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => server.close().catch(fail))
  console.log(`The board is at ${server.url}`)
} catch (error) {
  fail(error)
}
