import type { Contender, Effort } from "./row.js"

/** Work that can be repeated. */
export interface Work {
  /** Does it `count` times. Only this is timed. */
  run(count: number): unknown
  /** Throws unless the last run did all of it. */
  check(count: number): unknown
  close?(): unknown
}

/** Gives the middle value. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((first, second) => first - second)
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2
}

/** Takes samples for as long as `effort` says, after a warm-up, and gives the one that counts. */
export async function sample(effort: Effort, take: () => Promise<number>): Promise<number> {
  const takeFor = async (duration: number): Promise<number[]> => {
    const end = performance.now() + duration
    const samples: number[] = []
    do samples.push(await take())
    while (performance.now() < end)
    return samples
  }

  if (effort.duration) await takeFor(effort.duration / 2)
  const samples = await takeFor(effort.duration)
  return effort.fastest ? Math.min(...samples) : median(samples)
}

const wallClock = (): number => performance.now() * 1e6

/** Reads the nanoseconds that this process has computed, which other programs do not add to. */
export function processorClock(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) * 1e3
}

/** Gives the nanoseconds that `run` takes. */
export async function time(run: () => unknown, clock = wallClock): Promise<number> {
  const start = clock()
  await run()
  return clock() - start
}

// Long enough to hold its share of garbage collection, or short enough to go uninterrupted.
const batchTime = ({ fastest }: Effort): number => (fastest ? 1e6 : 20e6)

/** Makes a contender that gives the nanoseconds of one repeat, in batches of `least` or more. */
export const timed =
  (prepare: () => Work | Promise<Work>, least = 2, clock = wallClock): Contender =>
  async (effort) => {
    const work = await prepare()
    let count = least

    const batch = async (): Promise<number> => {
      const elapsed = await time(async () => {
        await work.run(count)
        // Promises that the work leaves behind are part of it.
        await new Promise((resolve) => process.nextTick(resolve))
      }, clock)
      await work.check(count)
      const each = elapsed / count
      if (elapsed < batchTime(effort)) count *= 2
      return each
    }

    try {
      // The warm-up starts once two batches in a row are long enough: one may just have been cold.
      for (let long = 0; effort.duration && long < 2;) {
        const before = count
        await batch()
        long = count === before ? long + 1 : 0
      }
      return await sample(effort, batch)
    } finally {
      await work.close?.()
    }
  }
