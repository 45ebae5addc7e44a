import fc from "fast-check"
import { spawn, spawnSync } from "node:child_process"
import { once } from "node:events"
import { chmodSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { expect, onTestFinished, test, vi } from "vitest"
import { sleep } from "../../support/async.js"
import { root, run, runModule, temporaryFolder } from "../../support/processes.js"

const dataIn = (path) => JSON.parse(readFileSync(path, "utf8")).data

// With no time-out a lock never goes stale, so only noticing a death recovers one.
const program = (path, body, prelude = "") => `
  import createDot from "dotwire"
  import { persist } from "dotwire/persist"
  import { file } from "dotwire/persist/file"
  import { store } from "dotwire/store"
  import * as fs from "node:fs"
  const path = ${JSON.stringify(path)}
  const print = (value) => fs.writeSync(1, JSON.stringify(value) + "\\n")
  ${prelude}
  const dot = createDot().add(store({ count: 0, log: [] })).add(persist)
  const saved = await dot.persist([], file(path, { timeout: Infinity }))
  ${body}`

function start(source) {
  const child = spawn(process.execPath, ["--input-type=module", "--eval", source], {
    cwd: root,
    stdio: ["pipe", "pipe", "inherit"],
  })
  onTestFinished(() => void child.kill("SIGKILL"))
  let output = ""
  child.stdout.on("data", (chunk) => (output += chunk))
  const printed = () =>
    output
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line))
  return { child, printed, closed: once(child, "close") }
}

test("killed at 100 random moments, the file opens and holds every resolved write", async () => {
  const path = join(temporaryFolder(), "state.json")
  const writer = program(
    path,
    `for (;;) {
      await dot.batch(() => {
        dot.set("count", (count) => count + 1)
        dot.set("copy", (copy = 0) => copy + 1)
        dot.set("padding", "x".repeat(100_000))
      })
      print(dot.get("count"))
    }`,
  )
  let locksLeft = 0

  for (const delay of fc.sample(fc.noBias(fc.nat(20)), 100)) {
    const { child, printed, closed } = start(writer)
    await Promise.race([once(child.stdout, "data"), closed])
    await sleep(delay)
    child.kill("SIGKILL")
    expect(await closed).toEqual([null, "SIGKILL"])

    const { count, copy, padding } = dataIn(path)
    expect([0, 1]).toContain(count - printed().at(-1))
    expect([copy, padding.length]).toEqual([count, 100_000])
    if (existsSync(`${path}.lock`) && readdirSync(`${path}.lock`).length) locksLeft++
  }
  expect(locksLeft).toBeGreaterThan(0)
}, 300_000)

test("a server and several commands lose no update, and each sees the others'", async () => {
  const path = join(temporaryFolder(), "state.json")
  const writes = (name) => `
    for (let round = 0; round < 40; round++) {
      await Promise.all([dot.set("count", (count) => count + 1), dot.merge("log", ["${name}"])])
    }`
  const report = `dot.watch("count", ({ value }) => print(value)); process.stdin.resume()`
  const server = start(program(path, `${report}; ${writes("server")}; print("done")`))
  const commands = await Promise.all(
    ["a", "b", "c", "d"].map((name) => runModule(program(path, writes(name)))),
  )
  expect(commands).toEqual(Array(4).fill({ code: 0, stdout: "", stderr: "" }))
  await vi.waitFor(() => expect(server.printed()).toContain("done"), { timeout: 30_000 })

  const last = await runModule(program(path, `print(dot.get("count")); dot.set("count", 1000)`))
  expect(last.stdout).toBe("200\n")
  await vi.waitFor(() => expect(server.printed().at(-1)).toBe(1000), { timeout: 30_000 })
  const names = ["a", "b", "c", "d", "server"]
  expect(dataIn(path).log.sort()).toEqual(names.flatMap((name) => Array(40).fill(name)))

  // Watching the file keeps no process alive.
  server.child.stdin.end()
  expect(await server.closed).toEqual([0, null])
}, 120_000)

const failingWrite = `
  const before = fs.readFileSync(path, "utf8")
  const error = await dot.set("text", "x".repeat(200_000)).catch((error) => error)
  print({
    code: error.code,
    cause: error.cause.code,
    named: error.message.includes(path),
    whole: fs.readFileSync(path, "utf8") === before,
    inMemory: dot.get("text").length,
    files: fs.readdirSync(path.replace("state.json", "")),
  })`

const failedWith = (code) => ({
  code,
  cause: code,
  named: true,
  whole: true,
  inMemory: 200_000,
  files: ["state.json"],
})

test.each([
  ["folder", 0o555, 0o666],
  ["file", 0o777, 0o444],
])("a read-only %s rejects the write, and leaves the old data", async (_name, outer, inner) => {
  const folder = temporaryFolder()
  const path = join(folder, "state.json")
  writeFileSync(path, '{ "dotwire": 1, "data": { "count": 1 } }')
  chmodSync(path, inner)
  chmodSync(folder, outer)
  // Permissions do not bind root, so the program gives that up.
  const prelude = "if (process.getuid() === 0) process.setuid(65534)"
  const { stdout } = await runModule(program(path, failingWrite, prelude))
  chmodSync(folder, 0o700)
  expect(JSON.parse(stdout)).toEqual(failedWith("EACCES"))
})

test("a full disk rejects the write, leaves the old data, and the next flush goes on", async () => {
  const folder = temporaryFolder()
  const mount = `mount -t tmpfs -o size=128k tmpfs "${folder}"`
  // A small disk that only this program sees. Where that is not allowed, a limit on file size.
  const hasDisk = spawnSync("unshare", ["-rm", "sh", "-c", mount]).status === 0
  const [shell, ...flags] = hasDisk ? ["unshare", "-rm", "sh"] : ["sh"]
  const source = program(
    join(folder, "state.json"),
    `await dot.set("count", 1)
    ${failingWrite}
    await dot.set("text", (text) => text.length)
    print(JSON.parse(fs.readFileSync(path, "utf8")).data)`,
  )
  const script = `${hasDisk ? mount : "ulimit -f 128"} && exec "$0" --input-type=module --eval "$1"`
  const { stdout } = await run(shell, [...flags, "-c", script, process.execPath, source])

  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ).toEqual([failedWith(hasDisk ? "ENOSPC" : "EFBIG"), { count: 1, log: [], text: 200_000 }])
})
