import { existsSync, watch, type FSWatcher } from "node:fs"
import { dirname, join } from "node:path"
import { startTimer } from "../../../util/timer.js"

// An editor saves in several steps, and a build writes several files.
const QUIET_TIME = 50

/** Tells when some files may have changed. */
export class FileWatcher {
  private readonly watchers = new Map<string, FSWatcher>()
  private cancelTimer: (() => void) | undefined
  private isClosed = false

  constructor(
    private readonly onChange: () => void,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Watches these files from now on, in place of the earlier ones. */
  follow(files: readonly string[]): void {
    const earlier = [...this.watchers.values()]
    this.watchers.clear()
    // Their folders, since a file that is saved by renaming is a new one; and the folders above those,
    // since a build may remove its whole output.
    for (let folder of this.isClosed ? [] : new Set(files.map(dirname))) {
      while (!existsSync(folder)) folder = dirname(folder)
      this.open(folder, files)
      this.open(dirname(folder), files)
    }
    for (const watcher of earlier) watcher.close()
  }

  /** Checks for changes soon. */
  check(): void {
    this.cancelTimer?.()
    if (!this.isClosed) this.cancelTimer = startTimer(QUIET_TIME, this.onChange)
  }

  close(): void {
    this.isClosed = true
    this.cancelTimer?.()
    this.follow([])
  }

  private open(folder: string, files: readonly string[]): void {
    if (this.watchers.has(folder)) return
    // A log that is written beside a plugin must not put its reload off for ever.
    const concerns = (name: string | null): boolean =>
      !name || files.some((file) => file.startsWith(join(folder, name)))
    try {
      const watcher = watch(folder, (_event, name) => concerns(name) && this.check())
      this.watchers.set(folder, watcher.on("error", this.onError))
    } catch (error) {
      this.onError(error)
    }
  }
}
