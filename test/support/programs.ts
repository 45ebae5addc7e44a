import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"

/**
 * Finds a program by a setting, or on PATH. Without it, CI fails; elsewhere this says how to get it
 * and gives `undefined`, for `describe.skipIf`.
 */
export function findProgram(names: string[], setting: string, advice: string) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", "/usr/local/sbin"]
  const candidates = process.env[setting]
    ? [process.env[setting]]
    : folders.flatMap((folder) => names.map((name) => join(folder, name)))
  const found = candidates.find((candidate) => existsSync(candidate))
  if (found) return found

  const message = `${names[0]} was not found: ${advice}, or set ${setting} to its path.`
  if (process.env.CI) throw new Error(message)
  process.stderr.write(`Skipping tests. ${message}\n`)
  return undefined
}
