import { readdirSync, rmSync, statSync, utimesSync } from "node:fs"
import { join as joinPath } from "node:path"
import createDot from "dotwire"
import { socket } from "dotwire/bridge/socket"
import { leader } from "dotwire/leader"
import { expect, test } from "vitest"
import { sleep } from "../../support/async.js"
import { join, startProgram, until } from "../../support/links.js"
import { temporaryFolder } from "../../support/processes.js"

const both = { send: ["task"], accept: ["task"] }

async function stand(folder: string) {
  const side = await join(socket("test", { folder }), both, createDot().add(leader))
  return { ...side, lead: side.dot.lead(side.link, "boss") }
}

const numbersIn = (folder: string) =>
  (readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => /\/\d+$/.test(name))
    .map((name) => joinPath(folder, name))

// As systemd's cleaner does, this spares only the names that sockets are bound to.
const sweep = (folder: string) => numbersIn(folder).forEach((path) => rmSync(path))

test("a sweep leaves the lead where it is, and the next token is higher", async () => {
  const folder = temporaryFolder()
  const first = await stand(folder)
  await first.lead.wait()
  const { token } = first.lead
  sweep(folder)
  const second = await stand(folder)
  await sleep(200)
  expect([first.lead.token, second.lead.isLeader]).toEqual([token, false])

  sweep(folder)
  await first.lead.resign()
  await second.lead.wait()
  expect(second.lead.token).toBeGreaterThan(token)
})

test("a leader that is stopped keeps the lead through a sweep", async () => {
  const folder = temporaryFolder()
  const first = startProgram(joinPath(import.meta.dirname, "peer.js"), { job: "lead", folder })
  await until(() => expect(first.messages).toContain("ready"))
  first.child.send("go")
  await until(() => expect(first.messages).toContainEqual({ token: 1 }))
  first.child.kill("SIGSTOP")
  sweep(folder)
  const { lead } = await stand(folder)
  await sleep(200)
  expect(lead.isLeader).toBe(false)
  await first.kill()
  await lead.wait()
})

test("if the whole folder goes, the leader steps down at once, and all find each other", async () => {
  const folder = joinPath(temporaryFolder(), "sockets")
  const sides = [await stand(folder), await stand(folder)]
  await sides[0].lead.wait()
  rmSync(folder, { recursive: true })
  expect(sides[0].lead.isLeader).toBe(false)
  sides.push(await stand(folder))

  await until(async () => {
    sides[2].dot("task")
    await sleep(20)
    expect(sides.every(({ heard }) => heard.some(([path]) => path === "task"))).toBe(true)
    expect(sides.filter(({ lead }) => lead.isLeader)).toHaveLength(1)
  })
  expect(sides[0].heard.map(([path]) => path)).toContain("leader/lost/boss")
})

test("the files of the hub and the leader never grow old", async () => {
  const folder = temporaryFolder()
  await (await stand(folder)).lead.wait()
  const files = numbersIn(folder)
  for (const path of files) utimesSync(path, 1, 1)
  await until(() =>
    expect(files.map((path) => statSync(path).mtimeMs > 1000)).toEqual([true, true]),
  )
})
