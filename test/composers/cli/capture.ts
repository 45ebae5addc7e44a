import { Writable } from "node:stream"

/** A stream that keeps what is written to it. `details` can make it a terminal. */
export function sink(details: { isTTY?: boolean; columns?: number } = {}) {
  const chunks: Buffer[] = []
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk)
      done()
    },
  })
  return Object.assign(stream, details, { text: () => Buffer.concat(chunks).toString() })
}

/** Runs a program in this process. A string is split at its spaces. */
export async function capture(dot: any, words: string | string[], options: any = {}) {
  const { stdout = sink(), stderr = sink() } = options
  const argv = typeof words === "string" ? words.split(" ").filter(Boolean) : words
  const code = await dot.cli({ name: "tool", argv, ...options, stdout, stderr })
  return { code, stdout: stdout.text?.(), stderr: stderr.text() }
}
