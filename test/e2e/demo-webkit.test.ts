// No library here drives the system's WebKit, so this speaks WebDriver itself.
import { spawn, type SpawnOptions } from "node:child_process"
import { once } from "node:events"
import { expect, onTestFinished, test, vi } from "vitest"
import { folderWith, startDemo } from "../apps/support.js"
import { temporaryFolder } from "../support/processes.js"
import { findProgram } from "../support/programs.js"
import { serve } from "../support/server.js"

const advice = "install it (apt-get install webkit2gtk-driver xvfb)"
const driverPath = findProgram(["WebKitWebDriver"], "WEBKIT_DRIVER", advice)
const displayPath = findProgram(["Xvfb"], "XVFB", advice)
const PATIENCE = { timeout: 40_000, interval: 100 }

// In a group of its own, so that the browser ends with its driver.
function start(program: string, words: string[], options: SpawnOptions) {
  const child = spawn(program, words, { ...options, detached: true })
  onTestFinished(() => void process.kill(-child.pid, "SIGTERM"))
  return child
}

async function openWebKit() {
  const display = start(displayPath, ["-displayfd", "1", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  })
  const [number] = await once(display.stdout, "data")
  const { server, url } = await serve(() => {})
  await once(server.close(), "close")
  const env = { ...process.env, DISPLAY: `:${String(number).trim()}`, HOME: temporaryFolder() }
  start(driverPath, ["--host=127.0.0.1", `--port=${new URL(url).port}`], { env, stdio: "ignore" })

  const send = async (path: string, body: object = {}) => {
    const response = await fetch(url + path, { method: "POST", body: JSON.stringify(body) })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`)
    return value
  }
  await vi.waitFor(() => fetch(`${url}/status`), PATIENCE)
  const { sessionId } = await send("/session", { capabilities: {} })
  const command = (path: string, body?: object) => send(`/session/${sessionId}${path}`, body)
  const use = async (value: string, action: string, body?: object) => {
    const find = () => command("/element", { using: "css selector", value })
    const [id] = Object.values(await vi.waitFor(find, PATIENCE))
    return command(`/element/${id}/${action}`, body)
  }

  return {
    command,
    click: (selector: string) => use(selector, "click"),
    type: (selector: string, text: string) => use(selector, "value", { text }),
    read: (code: string) => command("/execute/sync", { script: `return ${code}`, args: [] }),
  }
}

test.skipIf(!driverPath || !displayPath)(
  "the demo in WebKit hydrates, posts, follows links and goes back, with no reload",
  { timeout: 180_000 },
  async () => {
    const demo = await startDemo({ folder: folderWith({ a: { title: "Buy tea" } }) })
    const { command, click, type, read } = await openWebKit()
    const soon = (code: string) => expect.poll(() => read(code), PATIENCE)

    await command("/url", { url: demo.url })
    await soon('document.querySelector(".connection").dataset.state').toBe("live")
    await read("(window.isFirst = true)")

    await type("#add-doing", "Fresh")
    await click("[data-column=doing] .add button")
    await soon('document.querySelector("[data-column=doing] .card a")?.textContent').toBe("Fresh")

    await click("[data-task=a] a")
    await type("#notes", "A draft")
    await click("#to-progress")
    await soon("document.title").toBe("Progress · Board")
    await read("history.back()")
    await soon('document.querySelector("#notes")?.value').toBe("A draft")

    await click(".edit button")
    await soon("[location.pathname, window.isFirst]").toEqual(["/", true])
    expect((await demo.tasks()).a.notes).toBe("A draft")
  },
)
