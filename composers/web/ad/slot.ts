import { deepCopy } from "../../util/deep-copy.js"
import { dotError } from "../../util/errors.js"
import { createNode } from "../el/internal.js"
import { checkTargeting } from "./definition.js"
import type { Placement, Publisher } from "./publisher.js"
import { reserveSpace } from "./space.js"
import type { AdSlot } from "./types.js"

/** Makes the handle of a slot. `onDestroy` runs once. */
export function createSlot(
  publisher: Publisher,
  placement: Placement,
  onDestroy: () => void,
): AdSlot {
  const { id, definition } = placement
  let isDisplayed = false
  let isDestroyed = false

  const checkAlive = (): void => {
    if (isDestroyed) throw dotError("DOT_CLOSED", `"${id}" is destroyed: define it again`)
  }

  const display = (): void => {
    checkAlive()
    isDisplayed = true
    publisher.show(placement)
  }

  const hide = (): void => {
    isDisplayed = false
    publisher.withdraw(placement)
  }

  const props: AdSlot["props"] = {
    id,
    style: reserveSpace(definition),
    // A page may go on drawing the space of a destroyed slot.
    ref: (element) => (element && !isDestroyed ? display() : hide()),
  }

  return {
    // One node for good: a redraw skips it, and so leaves the ad's frame alone.
    node: createNode("div", props, id),
    props,
    display,

    target(targeting) {
      checkAlive()
      checkTargeting(targeting)
      placement.targeting = { ...placement.targeting, ...deepCopy(targeting) }
      if (isDisplayed) publisher.show(placement)
    },

    refresh() {
      checkAlive()
      if (!isDisplayed) return
      placement.wantsRefresh = true
      publisher.show(placement)
    },

    destroy() {
      if (isDestroyed) return
      isDestroyed = true
      hide()
      onDestroy()
    },
  }
}
