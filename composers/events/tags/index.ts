/**
 * Labels emits with tags and a channel, by which listeners choose what they hear.
 *
 * @example
 * const dot = createDot().add(tags)
 * dot.any("report", page, { tags: { all: ["error", "database"] } })
 * dot.with({ tags: ["error", "database"], channel: "server" }).report({ id: 1 })
 * @module
 */
import type { Signal, Subscription } from "../../../kernel/index.js"
import {
  controlsOf,
  defineComposer,
  onUnsubscribe,
  ranks,
  takeControls,
  takeOptions,
  wrap,
  wrapOnDemand,
  type TakesControls,
} from "../../compose/index.js"
import { invalid } from "../../util/errors.js"
import { readNames } from "../../util/read-names.js"
import { meta, type MetaApi } from "../meta/index.js"
import { readFilter, type Filter, type Labels } from "./filter.js"

type Names = string | readonly string[]

/** What `tags` lets `dot.with` take. */
export interface TagsControls {
  /** The tags of the emit. Default: none. */
  tags?: Names | undefined
  /** The one channel of the emit. Default: none. */
  channel?: string | undefined
}

/** The listener options of `tags`. A listener without them hears every emit. */
export interface TagsListenerOptions {
  /** Hears only emits that have any of these tags, or with `{ all }`, every one. */
  tags: Names | { any: Names; all?: never } | { all: Names; any?: never }
  /** Hears only emits on one of these channels. */
  channel: Names
}

/** What `tags` adds to an instance. */
export interface TagsApi extends MetaApi, TakesControls<TagsControls> {}

/** Gives the tags of an emit, from its signal. */
export const tagsOf = (signal: Signal): readonly string[] => controlsOf<Labels>(signal)?.tags ?? []

/** Gives the channel of an emit, from its signal. */
export const channelOf = (signal: Signal): string | undefined => controlsOf<Labels>(signal)?.channel

/** Adds the controls and listener options `tags` and `channel`. */
export const tags = defineComposer<{ api: TagsApi; options: TagsListenerOptions }>({
  id: "dotwire/tags",
  name: "tags",
  inherit: true,
  needs: [meta],

  setup(dot) {
    const filters = new WeakMap<object, Filter>()
    // By `taken`, which a listener shares with the stand-ins that other composers make of it.
    const filterOf = ({ taken }: Subscription): Filter | undefined => taken && filters.get(taken)

    const holdWrapper = wrapOnDemand(
      dot,
      "find",
      ranks.find.tags,
      (next) => (event, prop, signal) => {
        const listeners = next(event, prop, signal)
        // Without a signal there is no emit: someone asks who listens at all.
        if (!signal || !listeners.some(filterOf)) return listeners
        const labels = controlsOf<Labels>(signal) ?? {}
        return listeners.filter((listener) => filterOf(listener)?.(labels) ?? true)
      },
    )

    takeControls(dot, {
      tags: (value) => readNames("An emit's tags", value),
      channel(value) {
        if (typeof value !== "string") throw invalid("An emit's channel must be one string")
        return value
      },
    })

    wrap(dot, "subscribe", ranks.subscribe.tags, (next) => (listener) => {
      const filter = readFilter(takeOptions(listener, "tags", "channel"))
      const off = next(listener)
      if (filter) {
        filters.set(listener.taken!, filter)
        onUnsubscribe(listener, holdWrapper())
      }
      return off
    })
  },
})

export default tags
