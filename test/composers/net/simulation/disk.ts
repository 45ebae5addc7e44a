/**
 * Storage in memory whose saves and notices wait until the test moves them. Without a lock, as in
 * Web Storage, a save may replace a text that it has not seen.
 */
export function createDisk(hasLock: boolean) {
  const jobs: { owner: object; run: () => void }[] = []
  const watchers = new Map<object, () => void>()

  const disk = {
    hasLock,
    text: undefined as string | undefined,

    write(text: string | undefined, writer?: object) {
      if (text === disk.text) return
      disk.text = text
      for (const [owner, run] of watchers) if (owner !== writer) jobs.push({ owner, run })
    },

    adapter: (owner: object) => ({
      name: "the disk",
      read: () => disk.text,
      update: (change: (text: string | undefined) => string) =>
        new Promise<void>((resolve, reject) => {
          const seen = disk.text
          const early = hasLock ? undefined : change(seen)
          const run = () => {
            try {
              if (hasLock || early !== seen) disk.write(early ?? change(disk.text), owner)
              resolve()
            } catch (error) {
              reject(error)
            }
          }
          jobs.push({ owner, run })
        }),
      watch(onChange: () => void) {
        watchers.set(owner, onChange)
        return () => void watchers.delete(owner)
      },
    }),

    /** Does the next job. Tells whether there was one. */
    step() {
      const job = jobs.shift()
      job?.run()
      return !!job
    },

    /** Drops what a process had under way. */
    crash(owner: object) {
      watchers.delete(owner)
      jobs.splice(0, jobs.length, ...jobs.filter((job) => job.owner !== owner))
    },
  }
  return disk
}
