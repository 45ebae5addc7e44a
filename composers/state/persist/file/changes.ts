import { watch, type FSWatcher } from "node:fs"
import { stat } from "node:fs/promises"
import { basename, dirname } from "node:path"
import { startTimer } from "../../../util/timer.js"

// An editor may empty a file and then fill it, which is no fault to report.
const QUIET = 25

const fingerprint = (file: string): Promise<string> =>
  stat(file, { bigint: true }).then(
    ({ ino, size, mtimeNs, ctimeNs }) => `${ino} ${size} ${mtimeNs} ${ctimeNs}`,
    (error: NodeJS.ErrnoException) => String(error.code),
  )

/**
 * Calls `onChange` when a file has changed, and returns the function that stops. The system's
 * notices are prompt, but miss links, network drives and new folders, so it also looks every
 * `interval`. Neither keeps a process alive.
 */
export function watchFile(file: string, interval: number, onChange: () => void): () => void {
  let watcher: FSWatcher | undefined
  let cancel: (() => void) | undefined
  let known: string | undefined
  let soon = false
  let stopped = false

  const look = async (): Promise<void> => {
    soon = false
    const found = await fingerprint(file)
    if (stopped) return
    if (found !== known) onChange()
    known = found
    if (!soon) wait(interval)
  }

  const notice = (_event: string, name: string | null): void => {
    if (soon || (name && name !== basename(file))) return
    soon = true
    wait(QUIET)
  }

  const wait = (delay: number): void => {
    cancel?.()
    cancel = startTimer(delay, () => void look(), true)
    try {
      // The folder, since each save puts a new file in the old one's place.
      watcher ??= watch(dirname(file), { persistent: false }, notice).on("error", () => {
        watcher = undefined
      })
      // Deno ignores `persistent`.
      watcher.unref()
    } catch {
      // Looking goes on, and the next look tries again.
    }
  }

  wait(interval)
  return () => {
    stopped = true
    cancel!()
    watcher?.close()
  }
}
