import createDot from "dotwire"
import { persist } from "dotwire/persist"
import { store } from "dotwire/store"
import { sync } from "dotwire/sync"
import { onTestFinished } from "vitest"
import { createNetwork } from "../composers/net/simulation/network.js"
import { settle } from "../composers/net/simulation/time.js"

/** An adapter that holds its text in memory. */
export function textAdapter(text?: string) {
  const self = {
    name: "the text",
    text,
    copies: [] as string[],
    stored: () => JSON.parse(self.text!),
    read: () => self.text,
    update: (change: (text?: string) => string) => void (self.text = change(self.text)),
    backup: (old: string) => void self.copies.push(old),
  }
  return self
}

/** Makes instances that sync over one medium in memory, whose frames move only in `exchange`. */
export function createReplicas() {
  const network = createNetwork()

  const create = (state: object, defaults = {}) => {
    const dot: any = createDot().add(store(state)).add(persist).add(sync(defaults))
    const errors: any[] = []
    const connect = async (path: unknown = "tasks", options = {}, medium = "all") => {
      const onError = (error: unknown) => void errors.push(error)
      const link = await dot.bridge(network.transport(medium), { onError })
      onTestFinished(link.close)
      void dot.sync(link, path, { timeout: Infinity, ...options })
      return link
    }
    return { dot, errors, connect }
  }

  const exchange = async () => {
    do await settle()
    while (network.flush())
  }
  return { network, create, exchange }
}
