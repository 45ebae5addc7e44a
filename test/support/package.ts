import { join } from "node:path"
import { expect } from "vitest"
import { root, run } from "./processes.js"

/** The time-out for packing, installing and compiling. */
export const LONG = 900_000

// What `npm test` hands down would point a nested npm back at this project.
const env = Object.fromEntries(
  Object.keys(process.env)
    .filter((name) => /^npm_(package|lifecycle|config_local_prefix)/i.test(name))
    .map((name) => [name, undefined]),
)

/** Runs a program that must exit with 0, and gives what it printed. */
export async function succeed(cwd: string, program: string, ...words: string[]) {
  const { code, stdout, stderr } = await run(program, words, { cwd, env, timeout: LONG })
  expect(code, stdout + stderr).toBe(0)
  return stdout
}

/** Gives the path of a command of the project's own dependencies. */
export const tool = (name: string) => join(root, "node_modules/.bin", name)

/** Packs the build into a folder, and gives the path of the archive. */
export async function packInto(folder: string) {
  const flags = ["--ignore-scripts", "--json", "--pack-destination", folder]
  const report = await succeed(root, "npm", "pack", ...flags)
  return join(folder, JSON.parse(report)[0].filename)
}

/** Gives the names of the composers that are defined in a bundle that is not minified. */
export const composersIn = (bundle: string) =>
  [...bundle.matchAll(/\bname: "(\w+)",\s+(?:needs|defaults|setup)/g)].map(([, name]) => name)
