import * as fs from "node:fs"
import { rename } from "node:fs/promises"
import { join } from "node:path"
import { file } from "dotwire/persist/file"
import { expect, onTestFinished, test, vi } from "vitest"
import { failureOf } from "../../support/async.js"
import { temporaryFolder } from "../../support/processes.js"

vi.mock("node:fs/promises", async (original) => {
  const real = await original<typeof import("node:fs/promises")>()
  return { ...real, rename: vi.fn(real.rename) }
})

const newPath = () => join(temporaryFolder(), "state.json")
const modeOf = (path: string) => fs.statSync(path).mode & 0o777

test.for([0o600, 0o666])(
  "a new file gets the mode %o, and an old one keeps its own",
  async (mode) => {
    const path = newPath()
    await file(path, { mode }).update(() => "1")
    expect(modeOf(path)).toBe(mode)
    fs.chmodSync(path, 0o640)
    await file(path, { mode }).update(() => "2")
    expect(modeOf(path)).toBe(0o640)
  },
)

test.for(["600", 600, -1])("the mode %j is refused", (mode: any) => {
  expect(() => file("state.json", { mode })).toThrow("such as 0o600")
})

test("a user who may not keep the owner keeps the group", async () => {
  const path = newPath()
  fs.writeFileSync(path, "1")
  const handle = await fs.promises.open(path)
  await handle.close()
  const chown = vi.spyOn(Object.getPrototypeOf(handle), "chown")
  onTestFinished(() => chown.mockRestore())
  chown.mockRejectedValueOnce({ code: "EPERM" })
  await file(path).update(() => "2")
  expect(chown).toHaveBeenLastCalledWith(-1, fs.statSync(path).gid)
})

test("a file that is mounted by itself stays whole, and the error says what to do", async () => {
  const path = newPath()
  fs.writeFileSync(path, "1")
  vi.mocked(rename).mockRejectedValueOnce({ code: "EBUSY", syscall: "rename" })
  expect(await failureOf(file(path).update(() => "2"))).toMatchObject({
    code: "EBUSY",
    message: expect.stringContaining("Mount its folder"),
  })
  expect(fs.readFileSync(path, "utf8")).toBe("1")
})
