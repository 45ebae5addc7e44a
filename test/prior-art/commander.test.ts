import createDot from "dotwire"
import { argv } from "dotwire/argv"
import { plugin } from "dotwire/plugin"
import { afterEach, expect, test, vi } from "vitest"
import { z } from "zod"
import { capture } from "../composers/cli/capture.js"

const create = (): any => createDot().add(argv)

// Gives the `arg` that a command with this declaration gets for these words, or the exit code.
async function read(declaration, words) {
  const dot = create().args("run", declaration)
  let heard
  dot.on("run", (_prop, arg) => void (heard = arg))
  return (await capture(dot, `run ${words}`)).code || heard
}

afterEach(() => void vi.unstubAllEnvs())

test("a subcommand's listener gets arguments and options together, and its result is printed", async () => {
  const dot = create().args("remote.add", { name: { positional: true }, depth: { alias: "d" } })
  dot.on("remote.add", async (_prop, { name, depth }) => `${name} at ${depth}`)
  const outcome = await capture(dot, "remote add origin -d 3")
  expect(outcome).toEqual({ code: 0, stdout: "origin at 3\n", stderr: "" })
})

test("a command has a description and an alias, or is hidden", async () => {
  const dot = create()
    .args("list", {}, { description: "Show the tasks", alias: "ls" })
    .args("secret", {}, { hidden: true })
  dot.on("list", () => "listed")
  dot.on("secret", () => "found")
  const { stdout: help } = await capture(dot, "--help")
  expect(help).toContain("Show the tasks")
  expect(help).not.toContain("secret")
  expect((await capture(dot, "ls")).stdout).toBe("listed\n")
  expect((await capture(dot, "secret")).stdout).toBe("found\n")
})

test.each([
  ["a required argument", { name: { positional: true, required: true } }, "a", { name: "a" }],
  ["a missing argument", { name: { positional: true, required: true } }, "", 2],
  ["many arguments", { files: { positional: true, multiple: true } }, "a b", { files: ["a", "b"] }],
  ["a value", { depth: { alias: "d" } }, "-d 3", { depth: "3" }],
  ["a number", { depth: { type: "number" } }, "--depth 3", { depth: 3 }],
  [
    "a parser",
    { ids: { type: z.string().transform((text) => text.split(",")) } },
    "--ids a,b",
    { ids: ["a", "b"] },
  ],
  ["a switch", { dryRun: { type: "boolean" } }, "--dry-run", { dryRun: true }],
  ["a switch that is on", { color: { type: "boolean", default: true } }, "", { color: true }],
  ["its negation", { color: { type: "boolean", default: true } }, "--no-color", { color: false }],
  ["a list", { tag: { multiple: true } }, "--tag a --tag b", { tag: ["a", "b"] }],
  ["a list after one flag", { tag: { multiple: true } }, "--tag a b", 2],
  ["a missing option", { token: { required: true } }, "", 2],
  ["a choice", { size: { choices: ["small"] } }, "--size small", { size: "small" }],
  ["a wrong choice", { size: { choices: ["small"] } }, "--size huge", 2],
  ["a variable", { host: { env: "TOOL_HOST", default: "local" } }, "", { host: "remote" }],
  ["an unknown option", {}, "--colour", 2],
])("%s", async (_name, declaration, words, expected) => {
  vi.stubEnv("TOOL_HOST", "remote")
  expect(await read(declaration, words)).toEqual(expected)
})

test("a program has a name, a version and a default command", async () => {
  const dot = create().args("serve", {})
  const program = { name: "site", version: "1.2.3", default: "serve" }
  dot.on("serve", () => "serving")
  expect((await capture(dot, "--help", program)).stdout).toContain("site")
  expect((await capture(dot, "--version", program)).stdout).toContain("1.2.3")
  expect((await capture(dot, "", program)).stdout).toBe("serving\n")
})

test("the program's own options go to a step before the command", async () => {
  const dot = create().args("whoami", {})
  let user
  dot.on("whoami", () => user)
  const program = { args: { as: {} }, setup: (_dot, arg) => void (user = arg.as) }
  expect((await capture(dot, "--as ada whoami", program)).stdout).toBe("ada\n")
})

test("a throw is a message and the exit code 1, and the process goes on", async () => {
  const dot = create().args("deploy", {})
  const { exitCode } = process
  dot.on("deploy", () => Promise.reject(new Error("No server")))
  expect(await capture(dot, "deploy")).toEqual({ code: 1, stdout: "", stderr: "tool: No server\n" })
  expect(process.exitCode).toBe(exitCode)
})

test("a command's code is loaded only when it runs", async () => {
  const dot = create().add(plugin).args("install", {})
  const load = vi.fn(async () => ({ default: (scope) => scope.on("install", () => "installed") }))
  dot.lazy("install", load)
  expect((await capture(dot, "--help")).stdout).toContain("install")
  expect(load).not.toHaveBeenCalled()
  expect((await capture(dot, "install")).stdout).toBe("installed\n")
})
