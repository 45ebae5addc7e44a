import { fork } from "node:child_process"
import { once } from "node:events"
import type { AddressInfo } from "node:net"
import createDot from "dotwire"
import { bridge, type LinkOptions, type Transport } from "dotwire/bridge"
import { port } from "dotwire/bridge/port"
import { onTestFinished, vi } from "vitest"
import { WebSocketServer } from "ws"

/** Waits for a condition, for as long as a busy machine may need. */
export const until = <Value>(check: () => Value, timeout = 30_000) =>
  vi.waitFor(check, { timeout, interval: 5 })

/** Opens a link until the test ends, and keeps what it reports. It adds no listener. */
export async function open(
  transport: Transport,
  options: LinkOptions = {},
  dot: any = createDot(),
) {
  const errors: any[] = []
  const link = await dot.add(bridge).bridge(transport, {
    onError: (error: unknown) => errors.push(error),
    ...options,
  })
  onTestFinished(() => link.close())
  return { dot, link, errors, codes: () => errors.map(({ code }) => code) }
}

/** Does the same, and also keeps what the instance hears. */
export async function join(
  transport: Transport,
  options: LinkOptions = {},
  dot: any = createDot(),
) {
  const heard: [string, unknown][] = []
  const states: string[] = []
  dot.add(bridge).any((prop: string[], arg: unknown, _dot: unknown, event: string) => {
    if (event === "bridge") void (prop[0] !== "error" && states.push(prop[0]))
    else heard.push([[event, ...prop].join("/"), arg])
  })
  return { ...(await open(transport, options, dot)), heard, states }
}

/** Gives the transports of the two ends of a `MessageChannel`. */
export function ports() {
  const { port1, port2 } = new MessageChannel()
  onTestFinished(() => port1.close())
  return [port(port1), port(port2), port1, port2] as const
}

/** Starts a WebSocket server on loopback until the test ends. */
export async function serveSockets(port = 0) {
  const server = new WebSocketServer({ host: "127.0.0.1", port })
  const stop = () => {
    for (const client of server.clients) client.terminate()
    return new Promise((resolve) => server.close(resolve))
  }
  onTestFinished(async () => void (await stop()))
  await once(server, "listening")
  port = (server.address() as AddressInfo).port
  return { server, stop, port, url: `ws://127.0.0.1:${port}` }
}

/** Starts a program on the built package until the test ends, and keeps what it sends. */
export function startProgram(file: string, settings: object) {
  const child = fork(file, [JSON.stringify(settings)], { execArgv: [] })
  const messages: any[] = []
  const exited = once(child, "exit")
  const kill = async () => {
    child.kill("SIGKILL")
    await exited
  }
  child.on("message", (message) => messages.push(message))
  onTestFinished(kill)
  return { child, messages, exited, kill }
}
