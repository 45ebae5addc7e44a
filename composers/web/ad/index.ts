/**
 * Defines Google Publisher Tag slots, whose space a server reserves and whose events are dot events.
 * The page loads Google's script itself.
 *
 * @example
 * const banner = dot.add(ad).ad("top", { unit: "/1234/news", sizes: [[728, 90]] })
 * dot.view("header", () => h("header", null, banner.node))
 * dot.on("ad", "impressionViewable", "top", () => console.log("Seen"))
 * @module
 */
import type { Dot, Prop } from "../../../kernel/index.js"
import { defineComposer, own, provide, readArguments } from "../../compose/index.js"
import { dotError, invalid } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import { describePath } from "../../util/paths.js"
import { readDefinition } from "./definition.js"
import { createPublisher } from "./publisher.js"
import { createSlot } from "./slot.js"
import type { AdApi, AdEvents, AdOptions, AdSlot } from "./types.js"

export type {
  AdApi,
  AdDefinition,
  AdEvents,
  AdMapping,
  AdOptions,
  AdSize,
  AdSlot,
  AdTargeting,
} from "./types.js"

/** Adds `dot.ad(...props, definition)`. */
export const ad = defineComposer<{ api: AdApi; events: AdEvents; unset: "config" }, AdOptions>({
  id: "dotwire/ad",
  name: "ad",
  defaults: { config: undefined },

  configure(_dot, { config = {} }) {
    if (!isPlain(config)) throw invalid("ad's config must be an object")
  },

  setup(dot, options) {
    const publisher = createPublisher(dot, options)
    const slots = new Map<string, { slot: AdSlot; spelling: string }>()

    const define = (caller: Dot, prop: Prop, given: unknown): AdSlot => {
      if (!prop.length) throw invalid('An ad needs a name, as in dot.ad("top", { unit, sizes })')
      const id = describePath("ad", prop)
      const definition = readDefinition(given)
      const spelling = JSON.stringify([prop, definition])

      // A view that defines its slot runs again on each redraw.
      const known = slots.get(id)
      if (known?.spelling === spelling) return known.slot
      if (known) throw dotError("DOT_NAME_TAKEN", `"${id}" is defined otherwise: destroy it first`)

      const placement = { id, prop, caller, definition, targeting: definition.targeting }
      const release = own(caller, () => slots.get(id)?.slot.destroy())
      const slot = createSlot(publisher, placement, () => {
        slots.delete(id)
        release()
      })
      slots.set(id, { slot, spelling })
      return slot
    }

    own(dot, () => slots.forEach(({ slot }) => slot.destroy()))
    provide(dot, {
      ad: (caller: Dot, ...values: unknown[]) =>
        readArguments(values, (_event, prop, given) => define(caller, prop, given), "ad"),
    })
  },
})

export default ad
