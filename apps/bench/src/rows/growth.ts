import { equal } from "node:assert/strict"
import { createItems, tableByHand } from "../items.js"
import { loadMarkup } from "../load-markup.js"
import { processorClock, timed } from "../measure.js"
import type { Contender, Row } from "../row.js"
import { checkCalls, createListener, payload, tally } from "../tally.js"

/** Does the work for each key on a new instance, and so counts one call for each. */
type Grow = (keys: readonly string[]) => unknown

const SIZES = [500, 5000, 50_000]
const labelOf = (size: number): string => size.toLocaleString("en")

function growthRow(name: string, title: string, load: () => Promise<Grow>, sizes = SIZES): Row {
  const atSize =
    (size: number): Contender =>
    async (effort) => {
      const grow = await load()
      const keys = Array.from({ length: size }, (_, index) => `key${index}`)
      const run = async (count: number): Promise<void> => {
        for (let index = 0; index < count; index++) await grow(keys)
      }
      const check = (count: number): void => checkCalls(count * size)
      // The largest runs are too long ever to go uninterrupted.
      return (await timed(() => ({ run, check }), 1, processorClock)(effort)) / size
    }

  return {
    name: `growth-${name}`,
    title: `For each of ${title}`,
    contenders: Object.fromEntries(sizes.map((size) => [labelOf(size), atSize(size)])),
    // Quadratic work would cost 10 times as much. One step also jumps when the items outgrow the
    // collector's young generation; for most rows that is the step before.
    targets: [{ of: labelOf(sizes[2]!), against: [labelOf(sizes[1]!)], must: 4 }],
  }
}

const loadKernel = async () => (await import("dotwire")).createDot

/** The cost for each item, at three sizes. Items are added, used once, and removed. */
export const growthRows = [
  growthRow("listeners", "many listeners on one path", async () => {
    const createDot = await loadKernel()
    return (keys) => {
      const dot = createDot()
      const offs = keys.map(() => dot.on("save", createListener()))
      dot("save")
      for (const off of offs) off()
    }
  }),

  growthRow("paths", "many paths", async () => {
    const createDot = await loadKernel()
    return (keys) => {
      const dot = createDot()
      const offs = keys.map((key) => dot.on("save", key, createListener()))
      for (const key of keys) dot("save", key)
      for (const off of offs) off()
    }
  }),

  growthRow("interleaved", "many subscriptions, each followed by an emit", async () => {
    const createDot = await loadKernel()
    return (keys) => {
      const dot = createDot()
      for (const key of keys) {
        dot.on("close", createListener())
        dot.on("save", key, createListener())
        dot("save", key)
      }
    }
  }),

  growthRow("patterns", "many patterns", async () => {
    const createDot = await loadKernel()
    const { pattern } = await import("dotwire/pattern")
    return (keys) => {
      const dot = createDot().add(pattern)
      const offs = keys.map((key) => dot.match(`save.*.${key}`, createListener()))
      for (const key of keys) dot("save", "task", key)
      for (const off of offs) off()
    }
  }),

  growthRow("watchers", "many watchers", async () => {
    const createDot = await loadKernel()
    const { store } = await import("dotwire/store")
    // Three levels of keys, since each write copies the objects on its path.
    const pathOf = (key: string): string[] => [key.slice(0, -3), key.slice(-3, -1), key.slice(-1)]
    return (keys) => {
      const dot = createDot().add(store)
      const offs = keys.map((key) => dot.watch(pathOf(key), createListener()))
      for (const key of keys) void dot.set(pathOf(key), true)
      for (const off of offs) off()
    }
  }),

  growthRow("pending", "many pending events", async () => {
    const createDot = await loadKernel()
    const { settle } = await import("dotwire/settle")
    return (keys) => {
      const dot = createDot().add(settle)
      const gate = new Promise((resolve) => setImmediate(resolve))
      dot.any("save", () => gate.then(createListener()))
      for (const key of keys) dot("save", key)
      return dot.settle()
    }
  }),

  growthRow(
    "plugins",
    "a chain of plugins, loaded last first",
    async () => {
      const createDot = await loadKernel()
      const { definePlugin, defineService, plugin, shutdown } = await import("dotwire/plugin")
      return async (keys) => {
        const dot = createDot().add(plugin)
        for (const [index, name] of keys.entries()) {
          const next = keys[index + 1]
          const inject = next ? { next: defineService(next) } : undefined
          const setup = () => {
            tally.total += payload.amount
            return { own: name }
          }
          await dot.plugin(
            definePlugin({ name, inject, provides: { own: defineService(name) }, setup }),
          )
        }
        await shutdown(dot)
      }
    },
    [100, 1000, 10_000],
  ),

  growthRow("rows", "many rendered rows", async () => {
    const { renderToString } = await import("dotwire/render")
    const { table } = await loadMarkup("dotwire")
    let items = createItems(0)
    let bytes = 0
    return ({ length }) => {
      if (items.length !== length) bytes = tableByHand((items = createItems(length))).length
      equal(Buffer.byteLength(renderToString(table(items))), bytes)
      tally.total += length * payload.amount
    }
  }),
]
