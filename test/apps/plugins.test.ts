import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"

import { expect, it, onTestFinished } from "vitest"
import { chromiumPath, launchBrowser } from "../support/browser.js"
import { root, temporaryFolder } from "../support/processes.js"
import { board, folderWith, spawnDemo } from "./support.js"

const due = join(root, "apps/board-due")

function configWith(...plugins: unknown[]) {
  const path = join(temporaryFolder(), "board.config.json")
  writeFileSync(path, JSON.stringify({ plugins }))
  return path
}

it("due dates come with their plugin and go with it, and no data is lost", async () => {
  const folder = folderWith({ a: { title: "Pack" }, b: { title: "Rest" } })
  const without = configWith()
  const dates = async (...words: string[]) =>
    JSON.parse((await board(folder, "due", "--json", ...words)).stdout).map(({ title, due }) => [
      title,
      due,
    ])

  expect((await board(folder, "add", "Fly", "--due", "2999-01-31")).stdout).toMatch(
    /^Added \w+ to To do\n$/,
  )
  expect(await dates("a", "2001-02-03")).toEqual([["Pack", "2001-02-03"]])
  expect(await board(folder, "add", "Never", "--due", "2030-02-30")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("like 2030-01-31"),
  })

  expect((await board(folder, "due", "--config", without)).code).toBe(2)
  expect((await board(folder, "add", "--help", "--config", without)).stdout).not.toContain("--due")
  const bare = await spawnDemo(folder, { BOARD_CONFIG: without })
  await bare.api("PATCH", "/tasks/a", { title: "Pack up" })
  expect(await bare.html("/")).not.toContain("2999")
  expect((await bare.titles()).sort()).toEqual(["Fly", "Pack up", "Rest"])
  await bare.stop()

  const demo = await spawnDemo(folder, { BOARD_CONFIG: configWith([due, { soon: 0 }]) })
  const html = await demo.html("/")
  expect(html).toMatch(/class="badge urgent"[^>]*>Overdue since 2001-02-03</)
  expect(html).toMatch(/class="badge plain"[^>]*>Due 2999-01-31</)
  await demo.api("DELETE", "/tasks/a")
  expect(await demo.stop()).toEqual({ code: 0, stderr: "" })
  expect(readFileSync(join(folder, "due.json"), "utf8")).not.toContain("2001")
  expect(await dates()).toEqual([["Fly", "2999-01-31"]])
}, 120_000)

it.each([
  ["board-dew", "no such package"],
  [[due, { soon: "now" }], "soon: "],
])(
  "the entry %j stops the server and the command, with its cause",
  async (entry, words) => {
    const [folder, config] = [folderWith({}), configWith(entry)]
    const message = new RegExp(`entry 1 .*${words}`)
    await expect(spawnDemo(folder, { BOARD_CONFIG: config })).rejects.toThrow(message)
    expect(await board(folder, "list", "--config", config)).toMatchObject({
      stdout: "",
      stderr: expect.stringMatching(message),
    })
  },
  60_000,
)

it.skipIf(!chromiumPath)(
  "an open page shows a date that the command line sets and clears",
  async () => {
    const demo = await spawnDemo(folderWith({ a: {} }))
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.goto(demo.url)
    const badges = () => page.locator('[data-task="a"] .badge').allTextContents()

    await board(demo.folder, "due", "a", "2999-01-31")
    await expect.poll(badges, { timeout: 30_000 }).toEqual(["Due 2999-01-31"])
    await board(demo.folder, "due", "a", "--clear")
    await expect.poll(badges, { timeout: 30_000 }).toEqual([])
  },
  120_000,
)
