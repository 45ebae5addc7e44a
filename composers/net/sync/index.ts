/**
 * Keeps a subtree of the store the same on all instances that a link reaches.
 *
 * @example
 * const dot = createDot().add(store({ tasks: {} })).add(sync)
 * await dot.sync(await dot.bridge(channel("board")), "tasks")
 * await dot.set("tasks.7", { title: "Write" }) // in every tab
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, own, ownerOf, provide, rootOf } from "../../compose/index.js"
import { readPath } from "../../state/path/internal.js"
import { store, type StoreApi, type StoreEvents } from "../../state/store/index.js"
import { checkCount, checkDuration, checkFlag, checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { startTimer } from "../../util/timer.js"
import { bridge, type AnyLink, type BridgeApi, type BridgeEvents } from "../bridge/index.js"
import { innerOf, rejecting, startsWith } from "../bridge/internal.js"
import { attach } from "./attach.js"
import { keepClock } from "./clock.js"
import { replicaOf } from "./replica.js"
import type { SyncApi, SyncDefaults, SyncEvents, SyncOptions } from "./types.js"

export type { SyncApi, SyncDefaults, SyncEvents, SyncOptions } from "./types.js"

function check({ timeout, limit, deletions }: SyncDefaults): void {
  if (timeout !== undefined) checkDuration("sync's timeout", timeout)
  if (limit !== undefined) checkCount("sync's limit", limit)
  if (deletions !== undefined) checkCount("sync's deletions", deletions)
}

/** Adds `dot.sync(link, path, options?)`, and `store` and `bridge`. */
export const sync = defineComposer<
  { api: SyncApi & BridgeApi & StoreApi; events: SyncEvents & BridgeEvents & StoreEvents },
  SyncDefaults
>({
  id: "dotwire/sync",
  name: "sync",
  needs: [store, bridge],
  defaults: { timeout: 1000, limit: 1_000_000, deletions: 10_000 },
  configure: (_dot, options) => check(options),

  setup(dot, defaults) {
    const start = (
      caller: Dot,
      link: AnyLink,
      given: unknown,
      options: SyncOptions,
    ): Promise<() => void> => {
      const inner = innerOf(link, "sync")
      checkOptions("sync", options, ["send", "accept", "clock", "timeout", "limit"])
      check(options)
      const { send = true, accept = true } = options
      const { timeout = defaults.timeout, limit = defaults.limit } = options
      checkFlag("sync's send", send)
      checkFlag("sync's accept", accept)
      if (!send && !accept) throw invalid("sync must send, accept or both")

      const path = readPath(given)
      const clock = options.clock === undefined ? undefined : readPath(options.clock)
      if (clock && (startsWith(clock, path) || startsWith(path, clock))) {
        throw invalid("sync's clock must lie outside the synced path")
      }

      const replica = replicaOf(rootOf(caller), path, defaults.deletions)
      if (clock) keepClock(rootOf(caller), replica, clock)

      let finish!: () => void
      const ready = new Promise<() => void>((resolve) => {
        finish = () => resolve(stop)
      })
      const detach = attach(replica, { link, inner, path, send, accept, limit, onState: finish })
      const cancelTimer = startTimer(timeout, finish)
      void ready.then(cancelTimer)

      const onChange = (): unknown => link.state === "closed" && stop()
      const stop: () => void = own(caller, () => {
        detach()
        inner.watchers.delete(onChange)
        finish()
      })
      inner.watchers.add(onChange)
      // Greeting can end a link whose peer has stopped reading.
      onChange()
      if (!accept) finish()
      return caller.core.track(ready, "sync", path)
    }

    provide(dot, {
      sync(caller: Dot, link: AnyLink, path: unknown, options: SyncOptions = {}) {
        ownerOf(caller)?.checkAlive()
        return rejecting(caller, "sync", () => start(caller, link, path, options))
      },
    })
  },
})

export default sync
