import type { Dot } from "../../../kernel/index.js"
import { own, reportFailure } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import type { Component } from "../el/internal.js"
import { viewContextOf, type Source } from "./context.js"
import { noteChoice, selectOf } from "./controls.js"
import { page, unmasked } from "./dom.js"
import { updateHead } from "./head.js"
import { walk, type Part, type Renderer } from "./part.js"
import { patchChildren, redraw } from "./patch.js"
import { finish } from "./place.js"
import { removeQuietly } from "./props.js"
import { createRoot, endAdoption } from "./root.js"
import { scope } from "./scope.js"
import type { ViewTag } from "./types.js"

/** A container that is drawn into. */
export interface Mounted {
  readonly root: Part
  /**
   * Draws at once, along with the redraws that are due. The first time, it adopts what is there.
   * Gives whether all could be drawn, or was caught by a boundary.
   */
  draw(content: unknown): boolean
  /** Empties the container, and ends all watchers. */
  unmount(): void
}

const MOST_ROUNDS = 100

/** Takes charge of a container. For `<body>`, call it before the server's state is taken out. */
export function mountOn(dot: Dot, container: Element): Mounted {
  const context = viewContextOf(dot)
  const [root, count] = createRoot(container)
  const stale = new Set<Part>()
  let isDue = false
  let hasFailed = false

  const depend = (source: Source): void => {
    const part = renderer.running!
    part.stops ??= []
    part.stops.push(source(() => renderer.schedule(part)))
  }

  const renderer: Renderer = {
    dot,
    pages: 0,
    isShifted: false,
    isHeadStale: !!root.end,
    removed: [],
    hosts: new Set(),
    afterwards: [],

    fail(error, part) {
      reportFailure(dot, error, "view")
      for (let above = part?.parent; above; above = above.parent) {
        if (above.hooks?.catch?.(error)) return true
      }
      hasFailed = true
      return false
    },

    schedule(part) {
      if (part.removed) return
      stale.add(part)
      if (!isDue) void dot.core.track(Promise.resolve().then(flush), "view")
      isDue = true
    },

    forget(part) {
      if (stale.size) stale.delete(part)
      if (part.stops) for (const stop of part.stops.splice(0)) stop()
    },

    run(part) {
      const outer = scope.current
      renderer.forget(part)
      renderer.running = part
      context.depend = depend
      scope.current = renderer
      try {
        part.hooks?.start()
        const content = (part.tag as Component)(part.props!)
        part.hooks?.end()
        part.hasRun = true
        return content
      } finally {
        context.depend = undefined
        scope.current = outer
      }
    },
  }
  const { removed, hosts, afterwards } = renderer

  const attempt = (work: () => void, part?: Part): void => {
    try {
      work()
    } catch (error) {
      renderer.fail(error, part)
    }
  }

  const redrawStale = (): void => {
    // Outer parts first: they may redraw or remove the inner ones.
    for (const part of [...stale].sort((first, second) => first.depth - second.depth)) {
      if (!stale.has(part)) continue
      const select = selectOf(part.host)
      if (select) noteChoice(renderer, select)
      attempt(() => redraw(renderer, part), part)
      hosts.add(part.host)
      for (let host = part.host; host; host = host.host) renderer.isHeadStale ||= host.detached
    }
  }

  const commit = (): void => {
    const focused = page().activeElement
    const completed = [...hosts]
    hosts.clear()
    removeQuietly(() => removed.splice(0).forEach((node) => unmasked(node).remove()))
    // Inner hosts first: a select chooses among options that are complete.
    completed.sort((first, second) => second.depth - first.depth)
    for (const host of completed) attempt(() => finish(host))

    if (renderer.isHeadStale) attempt(() => updateHead(root))
    renderer.isHeadStale = false
    // An element that went to another parent was built anew.
    const { id, isConnected } = unmasked(focused ?? container)
    if (id && !isConnected && page().activeElement === page().body) {
      page().getElementById(id)?.focus()
    }
    for (const work of afterwards.splice(0)) attempt(work)
  }

  const flush = (): void => {
    let rounds = 0
    while (stale.size || hosts.size) {
      if (!stale.size) commit()
      else if (rounds++ < MOST_ROUNDS) redrawStale()
      else {
        stale.clear()
        renderer.fail(dotError("DOT_LIMIT", "Views keep redrawing: does one write what it reads?"))
      }
    }
    isDue = false
  }

  const draw = (content: unknown): boolean => {
    hasFailed = false
    renderer.pages++
    patchChildren(renderer, root, content)
    endAdoption(renderer, root, count)
    hosts.add(root)
    flush()
    return !hasFailed
  }

  // A view that is removed or defined anew starts afresh.
  const refresh = (name: string): void =>
    walk(root, (part) => {
      if ((part.tag as ViewTag | undefined)?.view !== name) return
      part.hooks?.dispose()
      part.hasRun = false
      renderer.schedule(part)
    })

  context.mounts ??= new Set()
  context.mounts.add(refresh)
  return {
    root,
    draw,
    unmount: own(dot, () => {
      context.mounts!.delete(refresh)
      draw(null)
      root.end?.remove()
    }),
  }
}
