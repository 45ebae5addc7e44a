// The app of docs/server-rendering.md, made as its reader would, from the packed package.
import { spawn, type ChildProcess } from "node:child_process"
import { once } from "node:events"
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs"
import { symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import type { Browser } from "playwright-core"
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest"
import { sleep } from "../support/async.js"
import { chromiumPath, launchBrowser } from "../support/browser.js"
import { LONG, packInto, succeed, tool } from "../support/package.js"
import { root } from "../support/processes.js"

const guide = readFileSync(join(root, "docs/server-rendering.md"), "utf8")
const files = Object.fromEntries(
  [...guide.matchAll(/^```\w+ file=(\S+)\n([^]*?)^```$/gm)].map(([, name, text]) => [name, text]),
)
const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==",
  "base64",
)

let folder: string
let browser: Browser

function write(name: string, text: string) {
  mkdirSync(dirname(join(folder, name)), { recursive: true })
  writeFileSync(join(folder, name), text)
}

// Vite's watcher drops a change that comes within 50 ms of the last one to that file.
async function edit(name: string, from: string, to: string) {
  expect(files[name]).toContain(from)
  await sleep(300)
  write(name, files[name].replace(from, to))
}

async function start(...words: string[]) {
  const env = { PATH: process.env.PATH, PASSWORD: "secret", PORT: "0", NO_COLOR: "1" }
  const child = spawn(process.execPath, words, { cwd: folder, env })
  let printed = ""
  const url = await new Promise<string>((resolve, reject) => {
    child.stderr.on("data", (chunk) => (printed += chunk))
    child.stdout.on("data", (chunk) => {
      const found = /http:\/\/127[\d.:]+(?=\/)/.exec((printed += chunk))
      if (found) resolve(found[0])
    })
    child.on("close", () => reject(new Error(printed)))
  })
  return { child, url }
}

async function stop(child: ChildProcess) {
  child.kill()
  return child.exitCode ?? (await once(child, "close"))[0]
}

async function open(url: string) {
  const context = await browser.newContext()
  onTestFinished(() => context.close())
  const page = await context.newPage()
  const [errors, requests] = [[], []] as string[][]
  page.on("pageerror", (error) => errors.push(String(error)))
  page.on("request", (request) =>
    requests.push(`${request.resourceType()} ${new URL(request.url()).pathname}`),
  )
  await page.goto(url)

  return {
    page,
    errors,
    made: (pattern: RegExp) => requests.filter((request) => pattern.test(request)),
    shows: (name: string) => page.getByRole("heading", { name, exact: true }).waitFor(),
    // A click counts only once the page is hydrated.
    enlarge: () =>
      page.waitForFunction(() => {
        const button = document.querySelector("button")
        if (button.textContent === "Larger") button.click()
        return button.textContent === "Smaller"
      }),
  }
}

describe.skipIf(!chromiumPath)("the guide's app", { timeout: 180_000 }, () => {
  beforeAll(async () => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), "dotwire-guide-")))
    write("package.json", '{ "type": "module" }')
    await succeed(folder, "npm", "install", "--no-audit", "--no-fund", await packInto(folder))
    // The project's own, which spares their download.
    for (const name of ["vite", "@types"]) {
      symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name))
    }
    for (const [name, text] of Object.entries(files)) write(name, text)
    browser = await launchBrowser()
  }, LONG)

  afterAll(async () => {
    await browser?.close()
    rmSync(folder, { recursive: true, force: true })
  })

  test("has a config of under ten lines, and its types check", async () => {
    expect(files["vite.config.js"].split("\n").length).toBeLessThan(10)
    await succeed(folder, tool("tsc"))
  })

  describe("built", () => {
    let server: Awaited<ReturnType<typeof start>>

    beforeAll(async () => {
      await succeed(folder, process.execPath, "node_modules/vite/bin/vite.js", "build")
      server = await start("dist/server")
    }, LONG)
    afterAll(async () => expect(await stop(server.child)).toBe(0))

    test("has a lazy route's hashed styles in its first HTML, and in no other", async () => {
      const html = await (await fetch(server.url)).text()
      const [, path] = /<link rel="stylesheet" href="(\/assets\/gallery-[\w-]{8}\.css)">/.exec(html)
      const sheet = await fetch(server.url + path)
      expect(await sheet.text()).toContain(".photos")
      expect(sheet.headers.get("cache-control")).toContain("immutable")
      expect(await (await fetch(`${server.url}/sign-in`)).text()).not.toContain("gallery")
    })

    test("hydrates without its controller, then guards, signs in and uploads", async () => {
      const { page, errors, made, shows, enlarge } = await open(server.url)
      await enlarge()
      expect(made(/api|upload|sign-in/)).toEqual([])
      const nav = await page.$("nav")

      await page.click("text=Upload")
      await shows("Sign in")
      await page.fill("[name=password]", "guess")
      await page.click("button")
      await page.getByText("That is not the password").waitFor()
      await page.fill("[name=password]", "secret")
      await page.click("button")
      await shows("Upload")

      await page.setInputFiles("input", { name: "a.txt", mimeType: "text/plain", buffer: PNG })
      await page.click("button")
      await page.getByText("Choose a PNG").waitFor()
      await page.setInputFiles("input", { name: "a.png", mimeType: "image/png", buffer: PNG })
      await page.click("button")
      await page.waitForFunction('document.querySelector(".large img")?.naturalWidth === 1')

      expect(await page.$eval(".photos", (grid) => getComputedStyle(grid).display)).toBe("grid")
      expect(await nav.evaluate((element) => element.isConnected)).toBe(true)
      expect(made(/^script .*\/upload-/)).toHaveLength(1)
      expect([made(/^document/), errors]).toEqual([["document /"], []])
    })

    test("refuses an upload from a stranger, and one that is too large", async () => {
      const post = (size: number) => {
        const body = new FormData()
        body.set("photo", new File([new Uint8Array(size)], "a.png", { type: "image/png" }))
        return fetch(`${server.url}/upload`, { method: "POST", body, redirect: "manual" })
      }
      expect((await post(10)).headers.get("location")).toBe("/sign-in")
      expect((await post(11_000_000)).status).toBe(413)
      expect((await fetch(`${server.url}/photos/..%2Fpackage.json`)).status).toBe(404)
    })
  })

  describe("under vite", () => {
    let server: Awaited<ReturnType<typeof start>>

    beforeAll(async () => {
      server = await start("node_modules/vite/bin/vite.js", "--host", "127.0.0.1", "--port", "0")
    })
    afterAll(() => stop(server.child))

    test("edits redraw with no reload, and keep the store", async () => {
      const { page, errors, made, shows, enlarge } = await open(server.url)
      await enlarge()

      await edit("src/gallery.tsx", "<h1>Gallery", "<h1>Pictures")
      await shows("Pictures")
      await edit("src/layout.tsx", ">Upload<", ">Add one<")
      await page.getByText("Add one").waitFor()
      await edit("src/gallery.css", "grid;", "flex;")
      await page.waitForFunction(
        'getComputedStyle(document.querySelector(".photos")).display === "flex"',
      )

      await edit("src/gallery.tsx", "<h1>Gallery", "<h1 {")
      await page.waitForSelector("vite-error-overlay", { state: "attached" })
      await edit("src/gallery.tsx", "<h1>Gallery", "<h1>Mended")
      await shows("Mended")
      expect(await page.locator("vite-error-overlay").count()).toBe(0)
      expect(await page.textContent("button")).toBe("Smaller")
      expect(made(/api/)).toEqual([])

      await page.click("text=Add one")
      await shows("Sign in")
      await page.goBack()
      await shows("Mended")
      expect([made(/^document/), errors]).toEqual([["document /"], []])
    })

    test("a server's edit counts in the next request, and its error shows until mended", async () => {
      const list = async () => (await fetch(`${server.url}/api/photos`)).text()
      await list()
      await edit(
        "src/photos.ts",
        'Response.json(await readdir("uploads"))',
        'Response.json(["new"])',
      )
      await expect.poll(list, { timeout: 20_000 }).toBe('["new"]')

      await edit(
        "src/photos.ts",
        'dot.set("photos", await readdir("uploads"))',
        'readdir("nowhere")',
      )
      await expect.poll(list, { timeout: 20_000 }).not.toBe('["new"]')
      const { page } = await open(server.url)
      await page.locator("vite-error-overlay .message-body", { hasText: "nowhere" }).waitFor()
      await edit("src/photos.ts", "", "")
      await page.waitForSelector(".photos", { state: "attached" })
    })
  })
})
