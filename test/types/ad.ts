import createDot from "dotwire"
import { ad } from "dotwire/ad"
import { h } from "dotwire/el"
import { createElement } from "react"
import { expectTypeOf } from "vitest"
import { loadGoogletag } from "../support/googletag.js"

// Importing the stand-in has it checked against the published typings.
loadGoogletag()

const dot = createDot<{ save: () => void }>().add(ad({ config: { singleRequest: true } }))
const unit = "/1234/news"
const slot = dot.ad("feed", 3, { unit, sizes: [[300, 250], "fluid"], targeting: { a: ["b"] } })

h("aside", null, slot.node)
createElement("div", slot.props)
dot.any("ad", "slotRenderEnded", (_prop, event) => {
  expectTypeOf(event.slot).toEqualTypeOf<googletag.Slot>()
  if ("isEmpty" in event) expectTypeOf(event.isEmpty).toEqualTypeOf<boolean>()
})

// @ts-expect-error no name
dot.ad({ unit, sizes: ["fluid"] })
// @ts-expect-error a pair where a list of them belongs
dot.ad("top", { unit, sizes: [728, 90] })
// @ts-expect-error targeting is text
slot.target({ page: 2 })
// @ts-expect-error an unknown setting
ad({ config: { singelRequest: true } })
// @ts-expect-error the composer was not added
createDot().ad("top", { unit, sizes: ["fluid"] })
