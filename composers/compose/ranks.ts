/**
 * Where each composer's wrapper sits in its seam. A lower rank is further out and runs first, so
 * this table is the order in which an emit is handled, whatever the order of `add`.
 */
export const ranks = {
  emit: {
    runaway: 100,
    trace: 200,
    log: 300,
    freeze: 400,
    lazy: 500,
    catch: 600,
    defer: 700,
    args: 800,
    validate: 900,
    middleware: 1000,
    transform: 1100,
    moderate: 1200,
    record: 1300,
    replay: 1400,
    stats: 1500,
    bridge: 1600,
    pipe: 1700,
    deliver: 1800,
  },
  // A wrapper further out wraps `listener.run` first, so its part runs closest to the listener.
  subscribe: {
    replay: 100,
    registry: 200,
    clone: 300,
    once: 400,
    ttl: 500,
    deliver: 600,
    order: 700,
    tags: 800,
    trace: 900,
  },
  // A wrapper further out gets the list of those further in.
  find: { deliver: 100, order: 200, tags: 300, ignoreOwn: 400, pattern: 500, replay: 1000 },
  call: { outcome: 100, phase: 200, concurrency: 300, defer: 400, trace: 900 },
} as const

/** The same for `track`. It stands apart so that a page with views need not load the others. */
export const trackRanks = { view: 100, settle: 200, namespace: 300 } as const
