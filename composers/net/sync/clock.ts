import type { Dot } from "../../../kernel/index.js"
import { isTime, raise, USED, type Keys, type UntypedStore } from "../../state/store/internal.js"
import type { Replica } from "./replica.js"

const kept = new WeakSet<Replica>()

/** Keeps the time of a replica's latest write at a path of the store, and ranks its copy by it. */
export function keepClock(dot: Dot, replica: Replica, keys: Keys): void {
  if (kept.has(replica)) return
  kept.add(replica)
  const store = dot as unknown as UntypedStore
  const { times, path } = replica

  const stored = store.get(keys)
  // Times that were saved for each key say more than one for all.
  if (!replica.isRestored && isTime(stored) && stored > times.latest) {
    times.latest = stored
    times.origin = raise(times.origin, "clock", stored)
  }
  store.watch(path, () => {
    const { latest } = times
    return latest > USED[0] && latest !== store.get(keys) && store.set(keys, latest)
  })
}
