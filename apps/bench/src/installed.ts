import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"

/** The programs that some rows need: the variable that may hold the path, and the usual names. */
export const programs = {
  chromium: { setting: "CHROMIUM", names: ["chromium", "chromium-browser", "google-chrome"] },
  "nats-server": { setting: "NATS_SERVER", names: ["nats-server"] },
}

/** Gives the path of a program, if it is installed. */
export function locate(program: keyof typeof programs): string | undefined {
  const { setting, names } = programs[program]
  const folders = `${process.env.PATH}${delimiter}/usr/sbin`.split(delimiter)
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)))
  return process.env[setting] || paths.find((path) => existsSync(path))
}
