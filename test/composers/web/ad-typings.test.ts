import { readdirSync, readFileSync } from "node:fs"
import { join, sep } from "node:path"
import { expect, test } from "vitest"
import { root } from "../../support/processes.js"

test("nothing outside ad needs Google's typings", () => {
  const users = ["kernel", "composers"]
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((name) =>
        join(folder, String(name)),
      ),
    )
    .filter((path) => path.endsWith(".ts"))
    .filter((path) =>
      /googletag|google-publisher-tag|\/ad\//.test(readFileSync(join(root, path), "utf8")),
    )
  const folders = new Set(users.map((path) => path.split(sep).slice(0, 3).join("/")))
  expect([...folders]).toEqual(["composers/web/ad"])
})
