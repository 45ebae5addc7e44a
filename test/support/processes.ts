import { execFile } from "node:child_process"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { onTestFinished } from "vitest"

/** The project's folder. A program below it can import the built package as `dotwire`. */
export const root = resolve(import.meta.dirname, "../..")

/** Runs a program to its end. A failure is a result too, with its exit code. */
export const run = (
  program: string,
  words: string[],
  options: { cwd?: string; env?: Record<string, string | undefined>; timeout?: number } = {},
) =>
  new Promise<{ code: number | string; stdout: string; stderr: string }>((done) => {
    const settings = { cwd: root, timeout: 50_000, maxBuffer: 2 ** 28, ...options }
    execFile(
      program,
      words,
      { ...settings, env: { ...process.env, ...options.env } },
      (error, stdout, stderr) =>
        done({ code: error ? (error.code ?? error.signal!) : 0, stdout, stderr }),
    )
  })

/** Runs the text of a module in a Node process of its own, on the built package. */
export const runModule = (source: string, flags: string[] = []) =>
  run(process.execPath, [...flags, "--input-type=module", "--eval", source])

/** Makes a folder that is removed when the test ends. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "dotwire-"))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}
