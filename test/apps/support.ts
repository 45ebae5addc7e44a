import { spawn } from "node:child_process"
import { once } from "node:events"
import { writeFileSync } from "node:fs"
import { request as httpRequest, type Agent } from "node:http"
import { join } from "node:path"
import { log } from "dotwire/log"
import { onTestFinished, vi } from "vitest"
import { startServer } from "../../apps/ssr-demo/src/server/start.js"
import type { ServerOptions } from "../../apps/ssr-demo/src/server/types.js"
import { root, run, temporaryFolder } from "../support/processes.js"

// What dotwire/vite does to a server that it builds, for the one that runs here from its source.
vi.mock("dotwire/render", async (original) => {
  const render = await original<typeof import("dotwire/render")>()
  const { withAssets } = await import("../../composers/web/vite/runtime/render.js")
  const { builtAssets } = await import("./assets.js")
  return { ...render, createHandler: withAssets(render.createHandler, builtAssets) }
})

export const serverProgram = join(root, "apps/ssr-demo/dist/server/main.js")
export const boardProgram = join(root, "apps/cli-demo/dist/main.js")

/** The settings of the demo, so that none comes from the machine that runs the tests. */
export const settings = (folder: string, more = {}) => ({
  PORT: "0",
  BOARD_DATA: folder,
  BOARD_CONFIG: "",
  NATS_URL: "",
  ...more,
})

/** Makes a data folder that holds these tasks, by id. */
export function folderWith(given: Record<string, object>) {
  const folder = temporaryFolder()
  const created = "2030-01-02T03:04:05.000Z"
  const tasks = Object.fromEntries(
    Object.entries(given).map(([id, task], position) => [
      id,
      { title: id, notes: "", column: "todo", position, created, ...task },
    ]),
  )
  const data = { tasks, started: true, clock: 0 }
  writeFileSync(join(folder, "tasks.json"), JSON.stringify({ dotwire: 1, data }))
  return folder
}

/** Talks to a server as its own pages do. */
export function clientOf(url: string) {
  const api = (method: string, path: string, body?: unknown) =>
    fetch(`${url}/api${path}`, {
      method,
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    })
  const tasks = async (): Promise<Record<string, any>> => (await api("GET", "/tasks")).json()

  return {
    url,
    api,
    tasks,
    titles: async () => Object.values(await tasks()).map(({ title }) => title),
    html: async (path: string, init?: RequestInit) => (await fetch(url + path, init)).text(),
    post: (path: string, fields: Record<string, string>, origin = url) =>
      fetch(url + path, {
        method: "POST",
        headers: { origin },
        body: new URLSearchParams(fields),
        redirect: "manual",
      }),
  }
}

/** Starts the server in this process until the test ends. Its log goes to `logged` or `onLog`. */
export async function startDemo(
  options: Partial<ServerOptions> & { onLog?: (message: string) => void } = {},
) {
  const logged: string[] = []
  const { folder = temporaryFolder(), onLog = (message) => logged.push(message) } = options
  const note = (_fields: object, message: string) => void onLog(message)
  const sink = { trace: note, debug: note, info: note, warn: note, error: note }

  const server = await startServer({
    port: 0,
    ...options,
    folder,
    extendBoard(dot) {
      dot.add(log({ sink }))
      return options.extendBoard?.(dot)
    },
  })
  onTestFinished(server.close)
  return { ...clientOf(server.url), close: server.close, folder, logged }
}

/** Starts the built server as `npm start` does, until the test ends. */
export async function spawnDemo(folder = temporaryFolder(), more = {}) {
  const env = { ...process.env, ...settings(folder, more) }
  const child = spawn(process.execPath, [serverProgram], { env })
  const ended = once(child, "close")
  let stderr = ""
  child.stderr.on("data", (chunk) => (stderr += chunk))

  const stop = async (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal)
    return { code: (await ended)[0], stderr }
  }
  onTestFinished(async () => void (await stop("SIGKILL")))

  const failed = ended.then(() => Promise.reject(new Error(stderr)))
  const [line] = await Promise.race([once(child.stdout, "data"), failed])
  return { ...clientOf(/http:\S+/.exec(line)![0]), folder, stop, line: String(line) }
}

/** Runs `board` on a data folder. */
export const board = (folder: string, ...words: string[]) =>
  run(process.execPath, [boardProgram, ...words], { env: settings(folder) })

/** Makes a request that `fetch` would not: with any Host, through an agent, or left halfway. */
export const rawRequest = (
  url: string,
  options: { method?: string; headers?: object; agent?: Agent; signal?: AbortSignal } = {},
  body?: string,
) =>
  new Promise<{ status: number; text: string }>((resolve, reject) => {
    httpRequest(url, options as object, (response) => {
      response
        .setEncoding("utf8")
        .toArray()
        .then((parts) => ({ status: response.statusCode!, text: parts.join("") }))
        .then(resolve, reject)
    })
      .on("error", reject)
      .end(body)
  })

/** Gives the ids of a page's cards, in order. */
export const cardsIn = (html: string) =>
  [...html.matchAll(/data-task="(\w+)"/g)].map(([, id]) => id)
