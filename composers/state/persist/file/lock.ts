import { createHash, randomUUID } from "node:crypto"
import { mkdir, open, readdir, rm, rmdir, type FileHandle } from "node:fs/promises"
import { hostname } from "node:os"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { dotError, hasCode } from "../../../util/errors.js"

// The lock is a folder. A writer makes a file of a unique name in it, and holds the lock if it
// then finds no other there. That file is also the draft which it renames over the data. So to
// take a lock away is to delete its holder's draft: a holder that was wrongly taken for dead
// cannot commit, and two never both do. Locks that go by a folder's age alone lack this.

/** A lock that is held. */
export interface Lock {
  /** Renaming this file commits. If it is gone, the lock was taken away. */
  readonly draft: string
  readonly handle: FileHandle
  release(): Promise<void>
}

const CLAIM = /^(\d+)-([\da-f]{8})-[\da-f-]{36}$/

// A process id means nothing on another machine that shares the folder.
const thisHost = (): string => createHash("sha256").update(hostname()).digest("hex").slice(0, 8)

function isDead(claim: string): boolean {
  const [, processId, host] = CLAIM.exec(claim)!
  try {
    if (host === thisHost()) process.kill(Number(processId), 0)
    return false
  } catch (error) {
    return hasCode(error, "ESRCH")
  }
}

/** Makes a handler for `catch` that gives `undefined` for these codes. */
export const allow =
  (...codes: string[]) =>
  (error: unknown): undefined => {
    if (!codes.some((code) => hasCode(error, code))) throw error
  }

const claimsIn = async (folder: string): Promise<string[]> =>
  ((await readdir(folder).catch(allow("ENOENT"))) ?? []).filter((name) => CLAIM.test(name))

async function claim(folder: string, mode: number | undefined): Promise<Lock | undefined> {
  const name = `${process.pid}-${thisHost()}-${randomUUID()}`
  const draft = join(folder, name)
  await mkdir(folder).catch(allow("EEXIST"))

  let handle: FileHandle | undefined
  // Tidying up decides nothing: a draft that stays is removed by the next writer.
  const release = async (): Promise<void> => {
    await Promise.allSettled([handle?.close()])
    await Promise.allSettled([rm(draft, { force: true }).then(() => rmdir(folder))])
  }

  try {
    // The last holder may have removed the folder just now.
    handle = await open(draft, "wx", mode).catch(allow("ENOENT"))
    if (handle && String(await claimsIn(folder)) === name) return { draft, handle, release }
  } catch (error) {
    await release()
    throw error
  }
  await release()
  return undefined
}

/**
 * Takes the lock of a file. A dead process loses it at once; any other after holding it for half
 * of `timeout`. `since` is when the waiting began, and `mode` is the draft's.
 */
export async function lock(
  file: string,
  timeout: number,
  since: number,
  mode?: number,
): Promise<Lock> {
  const folder = `${file}.lock`
  // By this process's own clock, which no other machine and no change of time can skew.
  let firstSeen = new Map<string, number>()

  for (let attempt = 0; ; attempt++) {
    const now = performance.now()
    const claims = await claimsIn(folder)
    firstSeen = new Map(claims.map((name) => [name, firstSeen.get(name) ?? now]))

    for (const [name, seen] of firstSeen) {
      if (isDead(name) || now - seen > timeout / 2) {
        await rm(join(folder, name), { force: true })
        firstSeen.delete(name)
      }
    }

    const held = firstSeen.size ? undefined : await claim(folder, mode)
    if (held) return held
    if (now - since >= timeout) {
      throw dotError("DOT_TIMEOUT", `Other writers kept ${folder} for over ${timeout} ms`)
    }
    // At random, so that two that met do not meet again.
    await sleep(1 + Math.random() * Math.min(2 + attempt * 2, 20))
  }
}
