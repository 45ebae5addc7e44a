import createDot from "dotwire"
import { argv } from "dotwire/argv"
import fc from "fast-check"
import { symlinkSync, writeFileSync } from "node:fs"
import { delimiter, join } from "node:path"
import { describe, expect, test } from "vitest"
import { temporaryFolder } from "../../support/processes.js"
import { findProgram } from "../../support/programs.js"
import { capture } from "./capture.js"
import { onTerminal, script, tool } from "./terminal.js"

const dot = createDot()
  .add(argv)
  .args(
    "move",
    {
      id: { positional: true },
      column: { positional: true, choices: ["todo", "done"] },
      mode: { choices: ["db:main", "two words"], description: "How" },
      notify: { type: "boolean", default: true },
    },
    { description: "Move a task\nSomewhere else" },
  )
  .args("remote.add", {})
  .args("rest", {}, { hidden: true })

test.for([
  [["bash", ""], "move\nremote\n"],
  [["bash", "--json", "remote", ""], "add\n"],
  [["bash", "move", ""], ""],
  [["bash", "move", "1", "--notify", "d"], "done\n"],
  [["bash", "move", "--no"], "--notify\n--no-notify\n"],
  [["bash", "move", "--", "--no"], ""],
  [["bash", "move", "--mode", "two\\ "], "two words\n"],
  [["bash", "move", "--mode", '"db'], "db:main\n"],
  [["bash", "move", "--mode", "=", "db", ":"], "main\n"],
  [["zsh", "m"], "move:Move a task\n"],
  [["zsh", "move", "--mode=d"], "--mode=db\\:main\n"],
])("%j is answered with %j", async ([words, stdout]) => {
  expect(await capture(dot, ["__complete", ...words])).toEqual({ code: 0, stdout, stderr: "" })
})

test("any words get an answer", () => {
  const word = fc.oneof(fc.constantFrom("move", "--mode", "=", ":", "--", '"'), fc.string())
  return fc.assert(
    fc.asyncProperty(fc.array(word, { maxLength: 5 }), async (words) => {
      expect((await capture(dot, ["__complete", "bash", ...words])).code).toBe(0)
    }),
  )
})

test("a script is written only for a known shell and a plain name", async () => {
  expect((await capture(dot, "--completion zsh")).stdout).toMatch(/^#compdef tool\n/)
  expect((await capture(dot, "--completion fish")).code).toBe(2)
  expect(await capture(dot, "--completion bash", { name: "a;b" })).toMatchObject({
    code: 1,
    stdout: "",
  })
})

const shells = {
  bash: { flags: "--norc -i", prepare: "HISTFILE=" },
  zsh: { flags: "-f -i", prepare: "autoload compinit; compinit -uD" },
}

for (const [name, { flags, prepare }] of Object.entries(shells)) {
  const shell = findProgram([name], `${name.toUpperCase()}_BIN`, `install the package ${name}`)

  describe.skipIf(!shell || !script)(name, () => {
    test("completes commands, flags, choices and files at a real prompt", async () => {
      const folder = temporaryFolder()
      symlinkSync(tool, join(folder, "tool"))
      writeFileSync(join(folder, "notes.txt"), "")
      const env = { PATH: folder + delimiter + process.env.PATH, HOME: folder }
      const { child, shows, ended } = onTerminal(
        `stty cols 200; exec ${shell} ${flags}`,
        env,
        folder,
      )

      // Each prompt has a new number, so that no key is typed while a command has the terminal.
      let prompts = 0
      const enter = async (keys: string) => {
        child.stdin.write(`${keys}; PS1=ready$((${++prompts})):\n`)
        await shows(`ready${prompts}:`)
      }

      await enter(`${prepare}; eval "$(tool --completion ${name})"`)
      await enter("tool rem\ta\tnot\t")
      await shows("Added notes.txt")
      for (const [keys, mode] of [
        ["--mode tw\t", "two words"],
        ["--mode=fa\t", "fast"],
        ["--mode db:\t", "db:main"],
        ["--mode \\$\t", "$(date)"],
      ]) {
        await enter(`tool ec\t--dr\t--js\t${keys}`)
        await shows(`"mode": "${mode}"`)
      }
      child.stdin.write("exit\n")
      expect((await ended).text).toContain('"dryRun": true')
    })
  })
}
