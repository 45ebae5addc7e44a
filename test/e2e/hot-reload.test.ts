import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { createServer } from "vite"
import { describe, expect, onTestFinished, test } from "vitest"
import { entries, specifierOf } from "../../scripts/manifest.js"
import { examplesOf } from "../docs/examples.js"
import { chromiumPath, launchBrowser } from "../support/browser.js"
import { root, temporaryFolder } from "../support/processes.js"

describe.skipIf(!chromiumPath)("the manual's hot reload, under Vite", () => {
  test("swaps the feature, keeps the store and doubles no listener", async () => {
    const folder = temporaryFolder()
    const files = Object.fromEntries(
      examplesOf("docs/plugins.md").map(({ file, code }) => [file, code]),
    )
    writeFileSync(join(folder, "main.ts"), `${files["main.ts"]}\nObject.assign(window, { dot })`)
    writeFileSync(join(folder, "feature.ts"), files["feature.ts"])
    writeFileSync(join(folder, "index.html"), '<script type="module" src="/main.ts"></script>')

    const alias = Object.entries(entries).map(([subpath, source]) => ({
      find: new RegExp(`^${specifierOf(subpath)}$`),
      replacement: join(root, `${source}.ts`),
    }))
    const server = await createServer({
      root: folder,
      configFile: false,
      logLevel: "silent",
      resolve: { alias },
      server: { host: "127.0.0.1", port: 0, fs: { allow: [folder, root] } },
    })
    onTestFinished(() => server.close())
    await server.listen()
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())

    const page = await browser.newPage()
    const connected = page.waitForEvent("console", (message) =>
      message.text().includes("connected"),
    )
    await page.goto(server.resolvedUrls.local[0])
    await connected
    await page.waitForFunction('window.dot?.("version") === "first"')
    await page.evaluate('dot.set("visits", 3)')

    writeFileSync(join(folder, "feature.ts"), files["feature.ts"].replace("first", "second"))
    await page.waitForFunction('dot("version") === "second"')
    expect(await page.evaluate('[dot.get("visits"), dot.core.find("version", []).length]')).toEqual(
      [3, 1],
    )
  })
})
