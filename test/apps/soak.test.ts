import { fork } from "node:child_process"
import { EventEmitter, once } from "node:events"
import { Agent } from "node:http"
import { join } from "node:path"
import { build } from "esbuild"
import { expect, it, onTestFinished, vi } from "vitest"
import { root } from "../support/processes.js"
import { cardsIn, folderWith, rawRequest } from "./support.js"

// `npm run soak` sets the mode.
const isFull = process.env.MODE === "soak"
const REQUESTS = Number(process.env.SOAK_REQUESTS ?? (isFull ? 100_000 : 2000))
const ROUNDS = 5
const CLIENTS = 16
const MOST_GROWTH = 3 * 2 ** 20

const IDS = ["a", "b", "c", "d", "e", "f", "g"]
const KINDS = ["slow", "leave", "throw", "unawaited", "upstream", "write", "lazy"]

async function startFaultyServer() {
  // From here the bundle finds the app's packages and assets, as dist/server does.
  const outdir = join(root, "apps/ssr-demo/.scratch/soak")
  const entryPoints = [join(import.meta.dirname, "soak-server.ts")]
  // The tests' own tsconfig would lead `dotwire` to the source.
  const tsconfig = join(root, "apps/ssr-demo/tsconfig.json")
  await build({
    entryPoints,
    outdir,
    tsconfig,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
  })

  const folder = folderWith(Object.fromEntries(IDS.map((id) => [id, { title: `task-${id}` }])))
  const child = fork(join(outdir, "soak-server.js"), [folder], { execArgv: ["--expose-gc"] })
  onTestFinished(() => void child.kill("SIGKILL"))

  const messages = new EventEmitter()
  child.on("message", (message: any) => messages.emit(String(message.waiting ?? "answer"), message))
  const exit = once(child, "exit")
  const died = exit.then(() => Promise.reject(new Error("The server ended")))
  const answer = async () => (await Promise.race([once(messages, "answer"), died]))[0]

  return {
    url: (await answer()).url as string,
    reaches: (number: number) => once(messages, String(number)),
    measure: () => (child.send("measure"), answer()),
    stop: async () => (child.disconnect(), (await exit)[0]),
  }
}

it(`serves ${REQUESTS} requests among faults`, { timeout: 120_000 + REQUESTS * 30 }, async () => {
  const server = await startFaultyServer()
  const agent = new Agent({ keepAlive: true })
  onTestFinished(() => agent.destroy())
  const sent: Record<string, number> = {}

  async function visit(number: number) {
    const kind = KINDS[number % 13] ?? "plain"
    const id = IDS[number % IDS.length]
    const theme = number % 2 ? "dark" : "light"
    const cookie = `theme=${encodeURIComponent(`{"dotwire":1,"data":"${theme}"}`)}`
    // Spaces change no result, and make the searches of overlapping requests differ.
    const q = `task-${id}${" ".repeat(number % 31)}`
    const query = new URLSearchParams({ q, kind, number: String(number) })
    const request = (path: string, options = {}, body?: string) =>
      rawRequest(`${server.url}${path}?${query}`, { agent, headers: { cookie }, ...options }, body)
    sent[kind] = (sent[kind] ?? 0) + 1

    if (kind === "leave") {
      const aborter = new AbortController()
      void server.reaches(number).then(() => aborter.abort())
      return expect(request("/", { signal: aborter.signal })).rejects.toThrow("aborted")
    }

    if (kind === "write") {
      const headers = { origin: server.url, "content-type": "application/x-www-form-urlencoded" }
      const body = `title=task-${id}&column=todo&notes=${number}`
      return expect((await request(`/tasks/${id}`, { method: "POST", headers }, body)).status).toBe(
        303,
      )
    }

    const { status, text } = await request(kind === "lazy" ? "/progress" : "/")
    if (kind === "throw" || kind === "upstream") return expect(status).toBe(500)
    expect([status, /data-theme="(\w+)"/.exec(text)![1]]).toEqual([200, theme])
    if (kind === "lazy") return expect(text).toContain("0 of 7 done")
    expect([cardsIn(text), /name="q"[^>]* value="(.*?)"/.exec(text)![1]]).toEqual([[id], q])
  }

  const heaps: number[] = []
  let next = 0
  for (let round = 1; round <= ROUNDS; round++) {
    const client = async () => {
      while (next < (REQUESTS * round) / ROUNDS) await visit(next++)
    }
    await Promise.all(Array.from({ length: CLIENTS }, client))
    heaps.push((await server.measure()).heap)
  }
  if (isFull) console.log({ sent, heapMiB: heaps.map((heap) => (heap / 2 ** 20).toFixed(1)) })

  // Each planned fault is noticed once, and nothing else is logged.
  const { leave, throw: thrown, unawaited, upstream } = sent
  const planned = { leave, throw: thrown, unawaited, upstream }
  await vi.waitFor(async () => expect((await server.measure()).counts).toEqual(planned), 20_000)
  // The first rounds warm the compiler up.
  expect(heaps.at(-1)! - heaps[1]).toBeLessThan(MOST_GROWTH)
  expect(await server.stop()).toBe(0)
})
