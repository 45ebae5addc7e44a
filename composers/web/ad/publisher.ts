import type { Dot } from "../../../kernel/index.js"
import { own, reportFailure } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import type { Definition } from "./definition.js"
import type { AdEventType, AdOptions, AdTargeting } from "./types.js"

type Tag = typeof googletag

/** What is wanted of one slot, and how far Google Publisher Tag has got with it. */
export interface Placement {
  readonly id: string
  readonly prop: readonly string[]
  readonly caller: Dot
  readonly definition: Definition
  targeting: AdTargeting
  wantsRefresh?: boolean
  slot?: googletag.Slot
}

/** All the dealings of an instance with Google Publisher Tag. */
export interface Publisher {
  /** Has a slot defined and displayed, or brought up to date, once the script is there. */
  show(placement: Placement): void
  /** Destroys its slot at once, or forgets that it was to be shown. */
  withdraw(placement: Placement): void
}

const EVENT_TYPES: readonly AdEventType[] = [
  "slotRequested",
  "slotResponseReceived",
  "slotRenderEnded",
  "slotOnload",
  "impressionViewable",
  "slotVisibilityChanged",
]

// Before its script has run, `googletag` is only the queue that the script will work through.
function tagOf(): Tag {
  const page = globalThis as { googletag?: Partial<Tag> }
  page.googletag ??= {}
  const tag: { cmd?: Tag["cmd"] } = page.googletag
  tag.cmd ??= []
  return tag as Tag
}

function defineSlot(tag: Tag, { id, definition }: Placement): googletag.Slot {
  const { unit, sizes, mapping } = definition
  if (!document.getElementById(id)) {
    throw dotError("DOT_AD", `No element has the id "${id}": display an ad once it is in the page`)
  }

  const builder = tag.sizeMapping()
  for (const entry of mapping) {
    builder.addSize([...entry.viewport], entry.sizes as googletag.MultiSize)
  }
  const built = mapping.length ? builder.build() : undefined
  const slot = built !== null && tag.defineSlot(unit, sizes as googletag.MultiSize, id)
  if (!slot) {
    throw dotError(
      "DOT_AD",
      `googletag refused "${id}": check its unit and sizes, and that it is new`,
    )
  }
  if (built) slot.defineSizeMapping(built)
  return slot.addService(tag.pubads())
}

/** Makes the publisher of an instance. `options` is live. */
export function createPublisher(dot: Dot, options: AdOptions): Publisher {
  // Wishes wait here, not in the queue, so that a script that never comes leaves nothing to grow.
  const due = new Set<Placement>()
  const shown = new Map<googletag.Slot, Placement>()
  let isQueued = false
  let applied: AdOptions["config"]
  let service: googletag.PubAdsService | undefined

  // No ad is worth breaking a page, or the other ads, for.
  const attempt = (work: () => unknown): void => {
    try {
      work()
    } catch (error) {
      reportFailure(dot, error, "ad")
    }
  }

  const listeners = EVENT_TYPES.map((type) => {
    const listener = (event: googletag.events.Event): void => {
      const placement = shown.get(event.slot)
      attempt(() => placement?.caller.core.emit("ad", [type, ...placement.prop], event))
    }
    return [type, listener] as const
  })

  const flush = (tag: Tag): void => {
    const placements = [...due]
    const added = new Set<googletag.Slot>()
    due.clear()
    if (options.config && options.config !== applied) {
      applied = options.config
      tag.setConfig(applied)
    }

    // All are defined before any is displayed, so that a single request can fetch them together.
    for (const placement of placements) {
      attempt(() => {
        if (!placement.slot) {
          placement.slot = defineSlot(tag, placement)
          added.add(placement.slot)
        }
        shown.set(placement.slot, placement)
        placement.slot.setConfig({ targeting: placement.targeting })
      })
    }
    if (!service) {
      service = tag.pubads()
      for (const [type, listener] of listeners) service.addEventListener(type, listener)
      if (!tag.pubadsReady) tag.enableServices()
    }
    // A listener may destroy a slot meanwhile.
    for (const slot of added) if (shown.has(slot)) attempt(() => tag.display(slot))

    // Displaying has fetched an ad already, unless the page has turned that off.
    const stale = placements.flatMap((placement) => {
      const { slot, wantsRefresh } = placement
      placement.wantsRefresh = false
      if (!slot || !wantsRefresh) return []
      return !added.has(slot) || tag.getConfig("disableInitialLoad").disableInitialLoad ? slot : []
    })
    if (stale.length) service.refresh(stale)
  }

  const run = (): void => {
    isQueued = false
    if (due.size) attempt(() => flush(tagOf()))
  }

  own(dot, () => {
    for (const [type, listener] of listeners) service?.removeEventListener(type, listener)
  })

  return {
    show(placement) {
      if (typeof document === "undefined") return
      due.add(placement)
      if (!isQueued) queueMicrotask(() => attempt(() => tagOf().cmd.push(run)))
      isQueued = true
    },

    withdraw(placement) {
      const { slot } = placement
      due.delete(placement)
      placement.slot = undefined
      placement.wantsRefresh = false
      if (slot && shown.delete(slot)) attempt(() => tagOf().destroySlots([slot]))
    },
  }
}
