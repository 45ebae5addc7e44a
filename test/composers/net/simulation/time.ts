/** Takes over timers and both clocks until `restore`. `skew` is that of the wall clock. */
export function controlTime() {
  const real = { setTimeout, clearTimeout, now: Date.now, steady: performance.now }
  const timers = new Set<{ at: number; fire: () => void }>()
  let now = 0

  const time = {
    skew: 0,
    advance(delay: number) {
      now += delay
      for (const timer of [...timers]) if (timer.at <= now && timers.delete(timer)) timer.fire()
    },
    restore() {
      Object.assign(globalThis, { setTimeout: real.setTimeout, clearTimeout: real.clearTimeout })
      Date.now = real.now
      performance.now = real.steady
    },
  }

  Object.assign(globalThis, {
    setTimeout(fire: () => void, delay = 0) {
      const timer = { at: now + delay, fire }
      timers.add(timer)
      return timer
    },
    clearTimeout: (timer: any) => timers.delete(timer),
  })
  Date.now = () => 1.8e12 + now + time.skew
  performance.now = () => now
  return time
}

/** Lets all promises settle that can. */
export const settle = () => new Promise((resolve) => setImmediate(resolve))

/** Makes a seeded source of choices, by mulberry32. */
export function createRandom(seed: number) {
  const below = (count: number) => {
    seed = (seed + 0x6d2b79f5) | 0
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1)
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61)
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * count)
  }
  return { below, pick: <Item>(items: readonly Item[]) => items[below(items.length)] }
}
