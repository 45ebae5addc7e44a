import { spawn } from "node:child_process"
import { join } from "node:path"
import { expect, onTestFinished, vi } from "vitest"
import { findProgram } from "../../support/programs.js"

/** A program on the built package. */
export const tool = join(import.meta.dirname, "fixtures/tool.js")

/** The `script` of util-linux, which runs a command on a pseudo-terminal. */
export const script =
  process.platform === "linux"
    ? findProgram(["script"], "SCRIPT_BIN", "install the Debian package bsdutils")
    : undefined

/** Starts a process whose output, from both streams, can be waited for. */
export function start(program: string, words: string[], env = {}, cwd?: string) {
  const child = spawn(program, words, { env: { ...process.env, ...env }, cwd })
  let text = ""
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (text += chunk))
  onTestFinished(() => void child.kill("SIGKILL"))
  return {
    child,
    shows: (part: string) => vi.waitFor(() => expect(text).toContain(part), 40_000),
    ended: new Promise<{ code: number | string | null; text: string }>((done) =>
      child.on("close", (code, signal) =>
        done({ code: code ?? signal, text: text.replaceAll("\r\n", "\n") }),
      ),
    ),
  }
}

/** Starts a shell command on a real terminal. `$TOOL` is the program. */
export const onTerminal = (command: string, env = {}, cwd?: string) =>
  start(
    script!,
    ["-qefc", command, "/dev/null"],
    { SHELL: "/bin/sh", TERM: "xterm", NO_COLOR: "", TOOL: tool, ...env },
    cwd,
  )
