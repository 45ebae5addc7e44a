/**
 * Elects one leader among tabs, processes or machines.
 *
 * @example
 * const dot = createDot().add(leader)
 * const link = await dot.bridge(channel("board"))
 * dot.on("leader", "gained", "poller", startPolling)
 * dot.on("leader", "lost", "poller", stopPolling)
 * dot.lead(link, "poller")
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, provide } from "../../compose/index.js"
import { bridge, type AnyLink, type BridgeApi, type BridgeEvents } from "../bridge/index.js"
import { checkName } from "../bridge/internal.js"
import { campaign } from "./campaign.js"
import type { LeaderApi, LeaderEvents } from "./types.js"

export type { LeaderApi, LeaderEvents, Leadership } from "./types.js"

/** Adds `dot.lead(link, name)`, and `bridge`. */
export const leader = defineComposer<{
  api: LeaderApi & BridgeApi
  events: LeaderEvents & BridgeEvents
}>({
  id: "dotwire/leader",
  name: "leader",
  needs: [bridge],

  setup(dot) {
    provide(dot, {
      lead(caller: Dot, link: AnyLink, name: string) {
        checkName("The name to lead", name)
        return campaign(caller, link, name)
      },
    })
  },
})

export default leader
