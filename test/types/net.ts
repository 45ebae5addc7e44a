import { Worker as Thread } from "node:worker_threads"
import { connect } from "@nats-io/transport-node"
import createDot, { type Dot } from "dotwire"
import { bridge, linkOf, type AnyLink, type BridgeApi, type Link } from "dotwire/bridge"
import { channel } from "dotwire/bridge/channel"
import { nats } from "dotwire/bridge/nats"
import { port } from "dotwire/bridge/port"
import { websocket } from "dotwire/bridge/websocket"
import { leader } from "dotwire/leader"
import { store } from "dotwire/store"
import { sync } from "dotwire/sync"
import { expectTypeOf } from "vitest"
import { WebSocket as NodeSocket } from "ws"

interface Events {
  price: (arg: { count: number }) => number
  load: () => Promise<string[]>
}

const dot = createDot<Events>().add(bridge({ timeout: 100 }))
const link = await dot.bridge(channel("x"), { send: ["price.tea", ["load", "a.b"]], accept: [[]] })

// Requests
expectTypeOf(link.request("price", "tea", { count: 1 })).toEqualTypeOf<Promise<number>>()
expectTypeOf(link.request("load")).toEqualTypeOf<Promise<string[]>>()
expectTypeOf(link).toExtend<Link<Events>>()
// @ts-expect-error an unknown event
link.request("prize", { count: 1 })
// @ts-expect-error a wrong argument
link.request("price", { count: "1" })

// Options
// @ts-expect-error an unknown event
dot.bridge(channel("x"), { accept: ["prize"] })
// @ts-expect-error not a list
dot.bridge(channel("x"), { send: "price" })
// @ts-expect-error not a transport
dot.bridge("x")
// @ts-expect-error the composer was not added
createDot().bridge(channel("x"))
// @ts-expect-error the composer was not added
dot.lead(link, "x")

// Events
dot.on("bridge", "error", (_prop, { link }) => void expectTypeOf(link).toEqualTypeOf<AnyLink>())
dot.on("price", (_prop, _arg, _dot, _event, signal) => (linkOf(signal) ? 0 : 1))

// Transports
port(new Worker("x"))
port(new Thread("x"))
port(new MessageChannel().port1)
port(window.parent, { origin: "https://example.com" })
websocket(new WebSocket("x"))
websocket(() => new NodeSocket("x"))
nats(await connect(), { prefix: "a", jetstream: { stream: "A" } })

// A composer that asks for the bridge
export const feature = (dot: Dot<Events, BridgeApi>) => dot.bridge(channel("x"), { send: ["load"] })
dot.add(feature)

// Leader
const led = dot.add(leader)
expectTypeOf(led.lead(link, "x").token).toEqualTypeOf<number | undefined>()
led.any("leader", (_prop, { leadership }) => leadership.resign())

// Sync, added before or after the state
const state = { tasks: {} as Record<string, string> }
const early = dot.add(sync).add(store(state))
const late = dot.add(store(state)).add(sync)
expectTypeOf(early.sync(link, "tasks", { send: false })).toEqualTypeOf<Promise<() => void>>()
expectTypeOf(late.get("tasks")).toEqualTypeOf<Record<string, string>>()
late.sync(link, ["tasks", "7"])
dot.add(sync).sync(link, "anything")
// @ts-expect-error not a path of the state
early.sync(link, "taks")
// @ts-expect-error not a path of the state
late.sync(link, "taks")
