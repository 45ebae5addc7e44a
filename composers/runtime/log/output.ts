import { hasCode } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import type { LogFields, LogLevel, LogOptions } from "./types.js"

/** An entry, ready to be written. */
export interface Entry {
  level: LogLevel
  fields: LogFields
  message: string
  /** What the message was made from. */
  source: "path" | "text" | "error"
}

/** The process, where there is one. Bundlers may supply one with next to nothing in it. */
export const host = (): Partial<NodeJS.Process> | undefined => globalThis.process

const COLOURS: Record<LogLevel, number> = { trace: 90, debug: 36, info: 32, warn: 33, error: 31 }
const DIM = 2

// JSON leaves some control characters as they are, and reads their escapes back as the same text.
const toJson = (value: unknown): string => printable(JSON.stringify(value))

// The frames are indented, so that nothing in a stack can pass for an entry of its own.
function describeError({ name, message, stack, ...rest }: Record<string, unknown>): string {
  const heading = `${String(name)}: ${String(message)}`
  const frames = (typeof stack === "string" ? stack : "")
    .split("\n")
    // V8 starts a stack with the message, which would be shown twice.
    .filter((line) => /^\s+at |^[^@]*@.*:\d+$/.test(line))
    .map((line) => `\n    ${printable(line.trim())}`)
  return printable(heading) + (Object.keys(rest).length ? ` ${toJson(rest)}` : "") + frames.join("")
}

function toReadable({ level, fields, message, source }: Entry, coloured: boolean): string {
  const paint = (colour: number, text: string): string =>
    coloured ? `\x1b[${colour}m${text}\x1b[0m` : text
  const { plugin, prop, arg } = fields

  return [
    paint(DIM, new Date().toTimeString().slice(0, 8)),
    paint(COLOURS[level], level.toUpperCase().padEnd(5)),
    plugin && paint(DIM, printable(`[${plugin}]`)),
    source !== "path" && prop && printable(prop.join(".")),
    source === "error" ? describeError(arg as Record<string, unknown>) : printable(message),
    source === "path" && arg !== undefined && toJson(arg),
  ]
    .filter(Boolean)
    .join(" ")
}

// A reader that has left, as `head` does, is no reason to end the process.
function forgiveClosedPipe(this: NodeJS.WriteStream, error: Error): void {
  if (!hasCode(error, "EPIPE") && this.listenerCount("error") === 1) throw error
}

// An app may send the console to `dot.log`, and the console is where entries go.
const firstConsole = /* @__PURE__ */ Object.assign({}, console)
const looping = new WeakSet<object>()
let running: object | undefined

/** Whether a call of `dot.log` is the logger's own line, which the console has handed back. */
export function isEcho(): boolean {
  if (running) looping.add(running)
  return !!running
}

function writeLine(line: string, level: LogLevel, stderr: NodeJS.WriteStream | undefined): void {
  const name = stderr ? "error" : level === "trace" ? "debug" : level
  const method = console[name]
  running = method
  try {
    if (!looping.has(method)) console[name]("%s", line)
    if (!looping.has(method)) return
    if (stderr) stderr.write(`${line}\n`)
    else firstConsole[name]("%s", line)
  } finally {
    running = undefined
  }
}

/** Writes an entry to stderr or, in a browser, to the console. */
export function print(entry: Entry, format: LogOptions["format"]): void {
  const { stderr, env } = host() ?? {}
  const { level, message, fields } = entry
  const readable = format ? format === "readable" : !stderr || stderr.isTTY
  const line = readable
    ? toReadable(entry, Boolean(stderr?.isTTY && !env?.NO_COLOR && env?.TERM !== "dumb"))
    : toJson({ time: new Date(), level, msg: message, ...fields })

  if (stderr && !stderr.listeners("error").includes(forgiveClosedPipe)) {
    stderr.on("error", forgiveClosedPipe)
  }
  writeLine(line, level, stderr)
}
