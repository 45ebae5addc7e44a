/**
 * The file adapter of `persist`: readable JSON that survives a crash, and that several processes
 * can update at once.
 *
 * @example
 * await dot.persist("tasks", file("data/tasks.json"))
 * @module
 */
import { resolve } from "node:path"
import { fileURLToPath } from "node:url"
import { checkCount, checkDuration, checkFlag, checkOptions } from "../../../util/checks.js"
import { dotError, invalid } from "../../../util/errors.js"
import type { Adapter } from "../types.js"
import { watchFile } from "./changes.js"
import { backUp, readText, updateText } from "./disk.js"

/** The options of `file`. */
export interface FileOptions {
  /** Milliseconds that a save waits for the lock. Default 10,000. */
  timeout?: number | undefined
  /** The largest file that is read or written. Default 64 MiB. */
  maxBytes?: number | undefined
  /** Follows the changes that others make. Default `true`. */
  watch?: boolean | undefined
  /** Milliseconds between looks for changes of which the system gave no notice. Default 1,000. */
  interval?: number | undefined
  /** The permissions of a new file, such as `0o600`. Default: what the umask leaves of `0o666`. */
  mode?: number | undefined
}

/** Keeps the data in a JSON file. The first save makes the file and its folders. */
export function file(path: string | URL, options: FileOptions = {}): Adapter {
  if (!(path instanceof URL ? path.protocol === "file:" : path && typeof path === "string")) {
    throw invalid("file takes the path of a file, or a file: URL")
  }
  checkOptions("file", options, ["timeout", "maxBytes", "watch", "interval", "mode"])
  const { timeout = 10_000, maxBytes = 2 ** 26, watch = true, interval = 1000, mode } = options
  checkDuration("file's timeout", timeout)
  checkDuration("file's interval", interval)
  checkCount("file's maxBytes", maxBytes)
  checkFlag("file's watch", watch)
  if (mode !== undefined && !(Number.isInteger(mode) && mode >= 0 && mode <= 0o777)) {
    throw invalid("file's mode must be a number from 0 to 0o777, such as 0o600")
  }
  const name = path instanceof URL ? fileURLToPath(path) : resolve(path)

  // The system's errors keep their code, but one such as ENOSPC names no file.
  const failedTo =
    (verb: string) =>
    (cause: NodeJS.ErrnoException): never => {
      if (!cause?.syscall) throw cause
      throw dotError(cause.code!, `Cannot ${verb} ${name}: ${cause.message}`, { cause })
    }

  return {
    name,
    pretty: true,
    read: () => readText(name, maxBytes).catch(failedTo("read")),
    update: (change) =>
      updateText(name, change, { timeout, maxBytes, mode }).catch(failedTo("save")),
    backup: (text) => backUp(name, text).catch(failedTo("keep a copy of")),
    watch: watch ? (onChange) => watchFile(name, interval, onChange) : undefined,
  }
}

export default file
