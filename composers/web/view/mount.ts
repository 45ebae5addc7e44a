import type { Dot } from "../../../kernel/index.js"
import { own, reportFailure } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import type { Component } from "../el/internal.js"
import type { Renderer, Part } from "./part.js"
import { createPart, patchChildren } from "./patch.js"
import { finish } from "./place.js"
import { viewContextOf, type Source } from "./context.js"

/** A container that is drawn into. */
export interface Mounted {
  /** Draws at once, along with the redraws that are due. The first time, it adopts what is there. */
  draw(content: unknown): void
  /** Empties the container, and ends all watchers. */
  unmount(): void
}

const MOST_ROUNDS = 100

/** Takes charge of a container. */
export function mountOn(dot: Dot, container: Element): Mounted {
  const context = viewContextOf(dot)
  const root = createPart(container.localName, 0, undefined, container)
  const stale = new Set<Part>()
  let isDue = false
  let running: Part

  const depend = (source: Source): void => {
    const part = running
    const redraw = (): void => {
      stale.add(part)
      if (!isDue) void dot.core.track(Promise.resolve().then(flush), "view")
      isDue = true
    }
    part.stops ??= []
    part.stops.push(source(redraw))
  }

  const renderer: Renderer = {
    afterwards: [],
    fail: (error) => reportFailure(dot, error, "view"),

    forget(part) {
      if (!part.stops) return
      stale.delete(part)
      for (const stop of part.stops.splice(0)) stop()
    },

    run(part) {
      renderer.forget(part)
      running = part
      context.depend = depend
      try {
        return (part.tag as Component)(part.props!)
      } finally {
        context.depend = undefined
      }
    },
  }

  const attempt = (work: () => void): void => {
    try {
      work()
    } catch (error) {
      renderer.fail(error)
    }
  }

  const flush = (): void => {
    const focused = document.activeElement

    for (let round = 0; stale.size || renderer.afterwards.length; round++) {
      const hosts = new Set<Part>()
      if (round === MOST_ROUNDS) {
        stale.clear()
        renderer.fail(dotError("DOT_LIMIT", "Views keep redrawing: does one write what it reads?"))
        break
      }
      // Outer parts first: they may redraw or remove the inner ones.
      for (const part of [...stale].sort((first, second) => first.depth - second.depth)) {
        if (!stale.has(part)) continue
        attempt(() => patchChildren(renderer, part, renderer.run(part)))
        hosts.add(part.host)
      }
      for (const host of hosts) attempt(() => finish(host))
      renderer.afterwards.splice(0).forEach(attempt)
    }
    isDue = false

    // An element that went to another parent was built anew.
    if (focused?.id && !focused.isConnected && document.activeElement === document.body) {
      document.getElementById(focused.id)?.focus()
    }
  }

  const draw = (content: unknown): void => {
    patchChildren(renderer, root, content)
    finish(root)
    flush()
  }

  root.props = {}
  root.unclaimed = container.firstChild
  return { draw, unmount: own(dot, () => draw(null)) }
}
