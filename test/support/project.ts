import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs"
import { dirname, join } from "node:path"
import { succeed } from "./package.js"
import { root } from "./processes.js"

/** Reads the `package.json` of a folder. */
export const readPackage = (folder: string) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))

/** The folder whose `package.json` lists the runtimes, the tools and the lowest peers. */
export const platforms = join(root, "test/package/platforms")

/** Gives the path of a file in one of those packages. */
export const platformFile = (path: string) => join(platforms, "node_modules", path)

/** Whether they are installed. If not, CI fails; elsewhere this says how to get them. */
export function hasPlatforms() {
  if (existsSync(platformFile(".installed"))) return true
  const message = "The runtimes and tools were not found: run npm run platforms."
  if (process.env.CI) throw new Error(message)
  process.stderr.write(`Skipping tests. ${message}\n`)
  return false
}

/** Gives a project some of the packages that another folder has. */
export function linkPackages(project: string, from: string, names: string[]) {
  for (const name of names) {
    const link = join(project, "node_modules", name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(realpathSync(join(from, "node_modules", name)), link)
  }
}

/** Installs the packed package in a project, with its dependencies and no peer. */
export async function unpackInto(project: string, archive: string) {
  const folder = join(project, "node_modules/dotwire")
  mkdirSync(folder, { recursive: true })
  await succeed(folder, "tar", "-xzf", archive, "--strip-components=1")
  linkPackages(project, root, Object.keys(readPackage(folder).dependencies))
}
