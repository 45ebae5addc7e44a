/// <reference types="google-publisher-tag" />
// A stand-in for Google Publisher Tag. It has the members that dotwire uses, with their published
// types, and throws where the published comments forbid a call.

type Tag = typeof googletag
type EventTypes = googletag.events.EventTypeMap
type Size = googletag.GeneralSize

/** What the stand-in knows of a slot. */
export interface SlotRecord {
  unit: string
  sizes: Size
  slot: googletag.Slot
  targeting: Record<string, string | string[] | null>
  mapping?: googletag.SizeMappingArray
  hasService?: boolean
  isDisplayed?: boolean
}

// Checks the members that are there against the whole type.
const partOf = <Whole>(part: Partial<Whole>): Whole => part as Whole

function check(condition: unknown, rule: string): asserts condition {
  if (!condition) throw new Error(`googletag: ${rule}`)
}

/** Does what the script does when it arrives: fills in `googletag`, and works through its queue. */
export function loadGoogletag() {
  const calls: string[] = []
  const slots = new Map<string, SlotRecord>()
  const listeners = new Map<string, Set<(event: never) => void>>()
  const config: googletag.config.PageSettingsConfig = {}
  let isEnabled = false

  const recordOf = (slot: unknown): [string, SlotRecord] => {
    const found = [...slots].find(([, record]) => record.slot === slot)
    check(found, "the slot is destroyed")
    return found
  }

  const fire = <Type extends keyof EventTypes>(
    type: Type,
    slot: googletag.Slot,
    details?: Partial<EventTypes[Type]>,
  ): void => {
    const event = { slot, serviceName: "publisher_ads", ...details }
    for (const listener of listeners.get(type) ?? []) listener(event as never)
  }

  const request = (slot: googletag.Slot): void => {
    const [id] = recordOf(slot)
    calls.push(`request ${id}`)
    document.getElementById(id)!.replaceChildren(document.createElement("ins"))
    fire("slotRequested", slot)
  }

  const service: googletag.PubAdsService = partOf<googletag.PubAdsService>({
    addEventListener(type, listener) {
      listeners.set(type, (listeners.get(type) ?? new Set()).add(listener))
      return service
    },
    removeEventListener: (type, listener) => void listeners.get(type)?.delete(listener),
    refresh(given) {
      check(
        given?.every((slot) => recordOf(slot)[1].isDisplayed),
        "display before refresh",
      )
      calls.push("refresh")
      given?.forEach(request)
    },
  })

  const members: Partial<Tag> = {
    pubads: () => service,
    getConfig: () => config,

    setConfig(given) {
      check(!isEnabled || !("singleRequest" in given), "configure before enableServices")
      Object.assign(config, given)
    },

    enableServices() {
      calls.push("enable")
      Object.assign(tag, { pubadsReady: (isEnabled = true) } satisfies Partial<Tag>)
    },

    sizeMapping() {
      const entries: googletag.SizeMappingArray = []
      const builder: googletag.SizeMappingBuilder = {
        addSize: (viewport, sizes) => (entries.push([viewport, sizes]), builder),
        build: () => entries,
      }
      return builder
    },

    defineSlot(unit, sizes, id = "") {
      if (slots.has(id)) return null
      const slot: googletag.Slot = partOf<googletag.Slot>({
        addService: () => ((recordOf(slot)[1].hasService = true), slot),
        defineSizeMapping: (mapping) => ((recordOf(slot)[1].mapping = mapping), slot),
        setConfig: ({ targeting }) => (Object.assign(recordOf(slot)[1].targeting, targeting), slot),
      })
      calls.push(`define ${id}`)
      slots.set(id, { unit, sizes, slot, targeting: {} })
      return slot
    },

    display(slot) {
      const [id, record] = recordOf(slot)
      check(isEnabled && record.hasService, "a slot needs an enabled service")
      check(!record.isDisplayed, "display a slot only once")
      check(document.getElementById(id), "the element must be in the page")
      record.isDisplayed = true
      if (!config.disableInitialLoad) request(record.slot)
    },

    destroySlots(given) {
      check(given, "other slots of the page must stay")
      for (const [id] of given.map(recordOf)) {
        calls.push(`destroy ${id}`)
        document.getElementById(id)?.replaceChildren()
        slots.delete(id)
      }
      return true
    },
  }

  const page = globalThis as { googletag?: Partial<Tag> }
  const tag = (page.googletag ??= {})
  const queue = (tag.cmd ?? []) as (() => void)[]
  const cmd: googletag.CommandArray = {
    push: (...commands) => commands.map((command) => command.call(globalThis)).length,
  }
  Object.assign(tag, members, { cmd }).cmd.push(...queue)

  const listenerCount = () => [...listeners.values()].reduce((sum, { size }) => sum + size, 0)
  return { calls, slots, config, fire, listenerCount }
}
