import { createHash } from "node:crypto"
import { constants, type Stats } from "node:fs"
import {
  access,
  mkdir,
  open,
  readFile,
  readlink,
  realpath,
  rename,
  stat,
  type FileHandle,
} from "node:fs/promises"
import { dirname, resolve } from "node:path"
import { decodeText } from "../../../util/encoding.js"
import { dotError, hasCode, invalid, messageOf } from "../../../util/errors.js"
import { allow, lock, type Lock } from "./lock.js"

/** How one file is saved. */
export interface Settings {
  timeout: number
  maxBytes: number
  /** The permissions of a new file. */
  mode: number | undefined
}

function checkSize(file: string, bytes: number, maxBytes: number): void {
  if (bytes <= maxBytes) return
  throw dotError("DOT_LIMIT", `${file} takes ${bytes} bytes, over its maxBytes of ${maxBytes}`)
}

const statOf = (file: string): Promise<Stats | undefined> => stat(file).catch(allow("ENOENT"))

/** Gives the text of a file, or `undefined` if there is none. */
export async function readText(file: string, maxBytes: number): Promise<string | undefined> {
  const stats = await statOf(file)
  if (!stats) return undefined
  if (!stats.isFile()) throw invalid(`${file} is not a regular file`)
  checkSize(file, stats.size, maxBytes)
  const bytes = await readFile(file).catch(allow("ENOENT"))
  return bytes && decodeText(bytes, file)
}

// All names of a file must share one lock, and a link must stay a link, even to a missing file.
async function follow(file: string): Promise<string> {
  const real = await realpath(file).catch(allow("ENOENT"))
  if (real) return real
  const target = await readlink(file).catch(allow("ENOENT", "EINVAL"))
  return target ? follow(resolve(await realpath(dirname(file)), target)) : file
}

async function syncFolder(folder: string): Promise<void> {
  try {
    const handle = await open(folder)
    await handle.sync().finally(() => handle.close())
  } catch (error) {
    // Windows and some file systems cannot flush a folder.
    allow("EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP")(error)
  }
}

async function makeFolder(folder: string): Promise<void> {
  const first = await mkdir(folder, { recursive: true })
  for (let made = folder; first && made.length >= first.length; made = dirname(made)) {
    await syncFolder(dirname(made))
  }
}

async function copyAccess(
  handle: FileHandle,
  { uid, gid, mode }: Pick<Stats, "uid" | "gid" | "mode">,
): Promise<void> {
  // Only root may give a file away, but any member of its group may keep that.
  await handle
    .chown(uid, gid)
    .catch(() => handle.chown(-1, gid))
    .catch(allow("EPERM", "EINVAL", "ENOTSUP", "ENOENT"))
  await setMode(handle, mode)
}

const setMode = (handle: FileHandle, mode: number): Promise<void> =>
  handle.chmod(mode).catch(allow("EPERM", "ENOTSUP", "ENOENT"))

/** Gives whether the text is in place. It is not if the lock was taken away. */
async function commit(file: string, { handle, draft }: Lock, text: string): Promise<boolean> {
  // A rename would replace even a file that was made read-only.
  await access(file, constants.W_OK).catch(allow("ENOENT"))
  await handle.writeFile(text)
  await handle.sync()
  await handle.close()
  try {
    await rename(draft, file)
    return true
  } catch (cause) {
    if (hasCode(cause, "ENOENT")) return false
    if (!hasCode(cause, "EBUSY") || process.platform === "win32") throw cause
    const message =
      `Cannot save ${file}: it is mounted by itself, so it cannot be replaced safely. ` +
      `Mount its folder instead.`
    throw dotError("EBUSY", message, { cause })
  }
}

/** Keeps a text beside a file, open to the same people. The same text gets the same name. */
export async function backUp(name: string, text: string): Promise<void> {
  const file = await follow(name)
  const old = await statOf(file)
  const mark = createHash("sha256").update(text).digest("hex").slice(0, 8)
  const handle = await open(`${file}.${mark}.bak`, "w", 0o600)
  try {
    // Its owner may write it, in case this is cut short and has to be done again.
    if (old) await copyAccess(handle, { ...old, mode: old.mode | 0o200 })
    await handle.writeFile(text)
    await handle.sync()
  } finally {
    await handle.close()
  }
  await syncFolder(dirname(file))
}

/** Replaces a file's text by what `change` makes of it: under the lock, atomically, and flushed. */
export async function updateText(
  name: string,
  change: (text: string | undefined) => string,
  { timeout, maxBytes, mode }: Settings,
): Promise<void> {
  const since = performance.now()
  const file = await follow(name)
  await makeFolder(dirname(file))

  for (let done = false; !done;) {
    const old = await statOf(file)
    const held = await lock(file, timeout, since, old?.mode ?? mode)
    try {
      const before = await readText(file, maxBytes)
      const after = change(before)
      checkSize(file, Buffer.byteLength(after), maxBytes)
      if (old) await copyAccess(held.handle, old)
      else if (mode !== undefined) await setMode(held.handle, mode)
      done = after === before || (await commit(file, held, after))
    } finally {
      await held.release()
    }
  }

  await syncFolder(dirname(file)).catch((cause: unknown) => {
    const message = `${file} is written, but may not survive a power cut: ${messageOf(cause)}`
    throw dotError("DOT_UNFLUSHED", message, { cause })
  })
}
