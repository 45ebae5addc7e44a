/**
 * Isolated instances that nest, with emits that can travel up or down, and freezing.
 *
 * @example
 * const dot = createDot().add(namespace)
 * const room = dot.namespace("lobby")
 * room.on("say", show)
 * dot.broadcast("say", { text: "Closing soon" })
 * await dot.namespaces.close("lobby")
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import {
  defineComposer,
  own,
  ownerOf,
  provide,
  ranks,
  rootOf,
  wrapOnDemand,
} from "../../compose/index.js"
import { checkCount } from "../../util/checks.js"
import { combineErrors, invalid } from "../../util/errors.js"
import { familyOf, type Space } from "./family.js"
import { createFreezer } from "./freeze.js"
import { openSpace } from "./space.js"
import { handOn, travel } from "./travel.js"
import type { NamespaceApi, NamespaceOptions, Namespaces } from "./types.js"

export type { NamespaceApi, NamespaceOptions, Namespaces, NamespaceStats } from "./types.js"

function checkName(name: unknown): asserts name is string {
  if (typeof name !== "string") throw invalid(`A namespace's name is a string, not ${typeof name}`)
}

function createDirectory(children: ReadonlyMap<string, Space>): Namespaces {
  // Only a call with no argument means all, so that a name that is missing by mistake ends nothing.
  const each =
    (action: "close" | "reset") =>
    async (...given: unknown[]): Promise<void> => {
      if (given.length) checkName(given[0])
      const names = given.length ? [given[0] as string] : [...children.keys()]
      const errors: unknown[] = []
      const run = async (name: string): Promise<void> => children.get(name)?.[action]()
      await Promise.all(names.map((name) => run(name).catch((error) => errors.push(error))))
      if (errors.length) throw combineErrors(errors, "Clean-ups of several namespaces failed")
    }

  const stats = (name?: string): unknown =>
    name === undefined
      ? Object.fromEntries([...children].map(([key, space]) => [key, space.stats()]))
      : children.get(name)?.stats()

  return {
    list: () => [...children.keys()],
    has: (name) => children.has(name),
    close: each("close"),
    reset: each("reset"),
    stats: stats as Namespaces["stats"],
  }
}

/** Adds `dot.namespace`, `namespaces`, `freeze`, `unfreeze`, `bubble` and `broadcast`. */
export const namespace = defineComposer<{ api: NamespaceApi }, NamespaceOptions>({
  id: "dotwire/namespace",
  name: "namespace",
  inherit: true,
  defaults: { limit: 1000 },
  configure(_dot, { limit }) {
    if (limit !== undefined) checkCount("namespace's limit", limit)
  },

  setup(dot, options) {
    const { parent, children } = familyOf(dot)
    const namespaces = createDirectory(children)
    const hold = wrapOnDemand(dot, "emit", ranks.emit.travel, handOn(dot))
    if (parent) hold()

    provide(dot, {
      namespace(caller: Dot, name: unknown) {
        checkName(name)
        ownerOf(caller)?.checkAlive()
        let space = children.get(name)
        if (!space) {
          space = openSpace(rootOf(dot), name, options)
          familyOf(space.dot).closing.add(hold())
        }
        return space.enter(caller)
      },

      namespaces,
      ...createFreezer(dot),
      bubble: (caller: Dot, ...values: unknown[]) => travel(caller, "up", values),
      broadcast: (caller: Dot, ...values: unknown[]) => travel(caller, "down", values),
    })

    own(dot, () => children.size && namespaces.close())
  },
})

export default namespace
