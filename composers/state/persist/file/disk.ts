import { constants, type Stats } from "node:fs"
import { access, mkdir, open, readFile, readlink, realpath, rename, stat } from "node:fs/promises"
import { dirname, resolve } from "node:path"
import { decodeText } from "../../../util/encoding.js"
import { dotError, invalid, messageOf } from "../../../util/errors.js"
import { allow, lock, type Lock } from "./lock.js"

/** The limits of one file. */
export interface Limits {
  timeout: number
  maxBytes: number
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

/** Gives whether the text is in place. It is not if the lock was taken away. */
async function commit(file: string, held: Lock, text: string, old?: Stats): Promise<boolean> {
  const { handle, draft } = held
  if (old) {
    // A rename would replace even a file that was made read-only.
    await access(file, constants.W_OK).catch(allow("ENOENT"))
    await handle.chown(old.uid, old.gid).catch(allow("EPERM", "EINVAL", "ENOTSUP", "ENOENT"))
    await handle.chmod(old.mode).catch(allow("EPERM", "ENOTSUP", "ENOENT"))
  }
  await handle.writeFile(text)
  await handle.sync()
  await handle.close()
  return (await rename(draft, file).then(() => true, allow("ENOENT"))) ?? false
}

/** Replaces a file's text by what `change` makes of it: under the lock, atomically, and flushed. */
export async function updateText(
  name: string,
  change: (text: string | undefined) => string,
  { timeout, maxBytes }: Limits,
): Promise<void> {
  const since = performance.now()
  const file = await follow(name)
  await makeFolder(dirname(file))

  for (let done = false; !done;) {
    const old = await statOf(file)
    const held = await lock(file, timeout, since, old?.mode)
    try {
      const before = await readText(file, maxBytes)
      const after = change(before)
      checkSize(file, Buffer.byteLength(after), maxBytes)
      done = after === before || (await commit(file, held, after, old))
    } finally {
      await held.release()
    }
  }

  await syncFolder(dirname(file)).catch((cause: unknown) => {
    const message = `${file} is written, but may not survive a power cut: ${messageOf(cause)}`
    throw dotError("DOT_UNFLUSHED", message, { cause })
  })
}
