import type { Dot } from "../../../kernel/index.js"
import {
  isTime,
  raise,
  SAVED,
  USED,
  type Keys,
  type UntypedStore,
} from "../../state/store/internal.js"
import type { Replica } from "./replica.js"

const kept = new WeakSet<Replica>()

/** Keeps the time of a replica's latest write at a path of the store, and ranks its copy by it. */
export function keepClock(dot: Dot, replica: Replica, keys: Keys): void {
  if (kept.has(replica)) return
  kept.add(replica)
  const store = dot as unknown as UntypedStore
  const { times, path } = replica

  const stored = store.get(keys)
  // A write made since does not give a program's defaults any rank, where each key has its time.
  if (isTime(stored) && (!replica.isRestored || times.origin[1] === SAVED)) {
    times.latest = Math.max(times.latest, stored)
    times.origin = raise(times.origin, "clock", stored)
  }
  store.watch(path, () => {
    const { latest } = times
    return latest > USED[0] && latest !== store.get(keys) && store.set(keys, latest)
  })
}
