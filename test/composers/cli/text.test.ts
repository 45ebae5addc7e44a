import createDot from "dotwire"
import { argv } from "dotwire/argv"
import { expect, test } from "vitest"
import { capture } from "./capture.js"

async function add(words: string[], options = {}) {
  const dot = createDot()
    .add(argv)
    .args("add", {
      title: { positional: true },
      note: { alias: "n" },
      force: { type: "boolean", alias: "f" },
    })
  let heard
  dot.on("add", (_prop, arg) => void (heard = arg))
  const { code, stdout } = await capture(dot, words, { version: "1.0.0", ...options })
  return { code, stdout, heard }
}

test.for(["- wash the car", "-5 degrees", "-h is for help", "--- notes ---", "--help me", "-f\nV"])(
  "%j is text, as a positional and as a value",
  async (text) => {
    const heard = { title: text, note: text }
    expect(await add(["add", text, "--note", text])).toEqual({ code: 0, stdout: "", heard })
  },
)

test.for(["-hello", "-ahead", "-Very", "-fhx"])(
  "%s is refused, and is no group of flags",
  async (word) => {
    expect(await add(["add", word])).toEqual({ code: 2, stdout: "", heard: undefined })
  },
)

test.for(["-fntwo words", "--note=two words"])(
  "%j is still a flag with its value",
  async (word) => {
    expect((await add(["add", word])).heard.note).toBe("two words")
  },
)

test("a -- before the command is skipped, unless the default command takes words", async () => {
  expect((await add(["--", "add", "-f", "--", "-x"])).heard).toEqual({ force: true, title: "-x" })
  expect((await add(["--", "--version"])).stdout).toBe("1.0.0\n")
  expect((await add(["--", "add"], { default: "add" })).heard).toEqual({ title: "add" })
})
