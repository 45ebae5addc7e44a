import { fork, type ChildProcess } from "node:child_process"
import { once } from "node:events"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

/** A process that a contender works with. */
export interface Child {
  /** Gives its next message, or rejects if it ends first. */
  next(): Promise<unknown>
  /** Sends it a message, and gives its answer. */
  ask(): Promise<unknown>
  stop(): Promise<void>
}

/** Gives the path of a file in programs/, here or in another checkout. */
export const programPath = (name: string, checkout?: string): string =>
  checkout
    ? join(checkout, `apps/bench/dist/programs/${name}.js`)
    : fileURLToPath(new URL(`programs/${name}.js`, import.meta.url))

/** Ends a process, and waits until it has gone. */
export async function stop(child: ChildProcess): Promise<void> {
  if (child.kill()) await once(child, "exit")
}

/** Starts a file in programs/. */
export function startChild(name: string, words: readonly string[], checkout?: string): Child {
  const child = fork(programPath(name, checkout), words, { execArgv: [] })
  let fail: ((error: Error) => void) | undefined
  child.on("exit", (code) => fail?.(new Error(`${name} ended with ${code}`)))

  const next = (): Promise<unknown> =>
    new Promise((resolve, reject) => {
      fail = reject
      child.once("message", resolve)
    })

  return {
    next,
    ask() {
      child.send("ask")
      return next()
    },
    stop: () => stop(child),
  }
}
