/**
 * Joins instances across tabs, workers, processes and machines. Only listed paths cross.
 *
 * @example
 * const dot = createDot().add(bridge)
 * const link = await dot.bridge(channel("board"), { send: ["task"], accept: ["task"] })
 * dot("task", "added", { title: "Write" }) // here, and in every other tab
 * await link.close()
 * @module
 */
import type { Dot, Signal } from "../../../kernel/index.js"
import { defineComposer, ownerOf, provide } from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { arrivalOf, rejecting } from "./inner.js"
import { openLink } from "./link.js"
import { createRouter } from "./router.js"
import { checkDefaults, readSettings } from "./settings.js"
import type { Transport } from "./transport.js"
import type { AnyLink, BridgeApi, BridgeDefaults, BridgeEvents, LinkOptions } from "./types.js"

export type { Transport } from "./transport.js"
export type {
  AnyLink,
  BridgeApi,
  BridgeDefaults,
  BridgeEvents,
  Link,
  LinkOptions,
} from "./types.js"

/** Gives the link by which an emit came in, or `undefined` for a local one. No peer can fake it. */
export const linkOf = <Arg, Value>(signal: Signal<Arg, Value> | undefined): AnyLink | undefined =>
  arrivalOf(signal)?.link

/** Adds `dot.bridge(transport, options)`. */
export const bridge = defineComposer<
  { api: BridgeApi; events: BridgeEvents; unset: "maxBytes" | "onError" },
  BridgeDefaults
>({
  id: "dotwire/bridge",
  name: "bridge",
  defaults: {
    timeout: 10_000,
    maxBytes: undefined,
    offline: "buffer",
    limit: 10_000,
    onError: undefined,
  },
  configure: (_dot, options) => checkDefaults(options),

  setup(dot, defaults) {
    const router = createRouter(dot)

    const open = (caller: Dot, transport: Transport, options: LinkOptions): Promise<AnyLink> => {
      if (typeof (transport as Partial<Transport> | undefined)?.open !== "function") {
        throw invalid('bridge takes a transport, such as channel("name") of dotwire/bridge/channel')
      }
      return openLink(caller, router, transport, readSettings(options, defaults, transport))
    }

    provide(dot, {
      bridge(caller: Dot, transport: Transport, options: LinkOptions = {}) {
        ownerOf(caller)?.checkAlive()
        return rejecting(caller, "bridge", () => open(caller, transport, options))
      },
    })
  },
})

export default bridge
