import type { Writable } from "node:stream"

/** A stream that may be a terminal. */
export type Terminal = Writable & { isTTY?: boolean; columns?: number }

/** One of a program's two streams. */
export interface Output {
  readonly stream: Terminal
  /** Resolves once the text has left the process, or the stream has failed. */
  write(text: string | Uint8Array): Promise<void>
  /** Waits until what others wrote has left too. */
  flush(): Promise<void>
  /** Stops watching for failures. */
  release(): void
}

/** Watches a stream. Its first failure goes to `onError`, and later writes are dropped. */
export function openOutput(stream: Terminal, onError: (error: Error) => void): Output {
  let failed = false

  const fail = (error: Error): void => {
    if (failed) return
    failed = true
    onError(error)
  }

  const write: Output["write"] = (text) =>
    new Promise((resolve) => {
      if (failed) return resolve()
      stream.write(text, (error) => {
        if (error) fail(error)
        resolve()
      })
    })

  stream.on("error", fail)
  return {
    stream,
    write,
    async flush() {
      if (stream.writableLength) await write("")
    },
    release() {
      // A failed stream has an event still to come, which would crash the process if unheard.
      if (!failed) stream.off("error", fail)
    },
  }
}

/** Whether a stream is a terminal that can move its cursor. */
export const isInteractive = ({ isTTY }: Terminal): boolean =>
  !!isTTY && process.env.TERM !== "dumb"

const STYLES = { bold: [1, 22], red: [31, 39] }

/** Styles text, if the stream is a terminal and `NO_COLOR` is not set. */
export const paint = (stream: Terminal, style: keyof typeof STYLES, text: string): string =>
  isInteractive(stream) && !process.env.NO_COLOR
    ? `\x1b[${STYLES[style][0]}m${text}\x1b[${STYLES[style][1]}m`
    : text
