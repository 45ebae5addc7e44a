import { truncateSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { runModule, temporaryFolder } from "../support/processes.js"

// Each input is endless or far beyond the memory that the process has, so only a refusal that comes
// before it is all read lets the program end well.
const PRELUDE = `
  import createDot from "dotwire"
  let offered = 0
  const endless = () =>
    new ReadableStream({
      pull(controller) {
        if ((offered += 65_536) > 2 ** 26) process.exit(3)
        controller.enqueue(new Uint8Array(65_536).fill(97))
      },
    })
  const tell = (error) => console.log(error.code)
  const using = async (name) => await createDot().add(import("dotwire/" + name))`

const capped = (program: string, megabytes = 64) =>
  runModule(`${PRELUDE}\n${program}`, [`--max-old-space-size=${megabytes}`])

test.for([
  [
    "a line of a recording",
    `await (await using("record")).playback(endless()).catch(tell)`,
    "DOT_LIMIT",
  ],
  [
    "a response",
    `const { fetch } = await import("dotwire/fetch")
    const dot = createDot().add(fetch({ fetch: () => new Response(endless()) }))
    await dot.fetch({ url: "http://127.0.0.1/" }).catch(tell)`,
    "DOT_LIMIT",
  ],
  [
    "a form",
    `const { createHandler } = await import("dotwire/render")
    const handler = createHandler((dot) => dot.controller("post", { route: "/", method: "POST" }, () => "read"))
    const headers = { "content-type": "application/x-www-form-urlencoded" }
    const request = new Request("http://127.0.0.1/", { method: "POST", headers, body: endless(), duplex: "half" })
    console.log((await handler(request)).status)`,
    "413",
  ],
  [
    "a payload whose shared parts would unfold for ever",
    `const { port } = await import("dotwire/bridge/port")
    const { port1 } = new MessageChannel()
    const dot = await using("bridge")
    const link = await dot.bridge(port(port1), { send: ["big"], offline: "drop" })
    let payload = ["x".repeat(2 ** 21)]
    for (let level = 0; level < 40; level++) payload = [payload, payload]
    try { dot("big", { arg: payload }) } catch (error) { tell(error) }
    await link.close()
    port1.close()`,
    "DOT_LIMIT",
  ],
  [
    "nesting in stored JSON",
    `const { parseJson } = await import("dotwire/persist")
    try { parseJson("[".repeat(2 ** 24), "deep.json") } catch (error) { tell(error) }`,
    "DOT_LIMIT",
  ],
  [
    "a stream that nobody reads",
    `const dot = await using("once")
    const stream = dot.stream("tick")
    for (let count = 0; count < 5_000_000; count++) dot("tick", { count })
    try { for await (const _ of stream); } catch (error) { tell(error) }`,
    "DOT_LIMIT",
  ],
  [
    "watchers that answer each other",
    `const dot = await using("store")
    dot.watch("count", ({ value }) => dot.set("count", value + 1))
    await dot.set("count", 0).catch(tell)`,
    "DOT_LIMIT",
    512,
  ],
  [
    "an event that awaits itself, under settle's defaults",
    `const dot = await using("settle")
    dot.on("loop", async () => { await null; await dot("loop") })
    await dot.settle(() => dot("loop")).catch(tell)`,
    "DOT_LIMIT",
    512,
  ],
] as const)("%s is refused under a memory cap", async ([, program, outcome, megabytes]) => {
  expect(await capped(program, megabytes)).toEqual({ code: 0, stdout: `${outcome}\n`, stderr: "" })
})

test("a file of a gigabyte is refused under a memory cap", async () => {
  const path = join(temporaryFolder(), "huge.json")
  writeFileSync(path, "")
  truncateSync(path, 2 ** 30)
  const program = `const { file } = await import("dotwire/persist/file")
    await (await using("persist")).persist("data", file(${JSON.stringify(path)})).catch(tell)`
  expect(await capped(program)).toEqual({ code: 0, stdout: "DOT_LIMIT\n", stderr: "" })
})
