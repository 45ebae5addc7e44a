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
    catch: 600,
    defer: 700,
    lazy: 750,
    args: 800,
    validate: 900,
    middleware: 1000,
    transform: 1100,
    moderate: 1200,
    record: 1300,
    stats: 1500,
    bridge: 1600,
    pipe: 1700,
    travel: 1750,
    // These have to see what the listeners do, so they stay inside anyone else's wrappers.
    replay: 1_000_100,
    outcome: 1_000_200,
    deliver: 1_000_300,
  },
  // A wrapper further out wraps `listener.run` first, so its part runs closest to the listener.
  subscribe: {
    gather: 50,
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
  find: {
    deliver: 100,
    order: 200,
    plugins: 250,
    tags: 300,
    ignoreOwn: 400,
    pattern: 500,
    replay: 1000,
  },
  call: {
    bridge: 25,
    catch: 50,
    deliver: 100,
    phase: 200,
    concurrency: 300,
    defer: 400,
    gather: 850,
    trace: 900,
    clone: 950,
  },
} as const

/** The same for `track`. It stands apart so that a page with views need not load the others. */
export const trackRanks = { view: 100, settle: 200, namespace: 300 } as const
