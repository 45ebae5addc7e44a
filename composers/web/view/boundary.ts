import { checkFunction } from "../../util/checks.js"
import { createNode, Fragment, type Child } from "../el/internal.js"
import type { Handover } from "./context.js"
import { idsOf, scopeOf, useId, useSlot, type Hooks } from "./hooks.js"
import type { Renderer } from "./part.js"
import { redraw } from "./patch.js"
import { dropUnclaimed } from "./place.js"
import { BOUNDARY } from "./scope.js"

/** The props of `ErrorBoundary`. */
export interface ErrorBoundaryProps {
  /** Gives what to show in place of the children. `retry` draws them anew. */
  fallback: (error: unknown, retry: () => void) => Child
  children?: unknown
}

// Gives the function that draws one mounted boundary.
function createBoundary(renderer: Renderer, id: string): (props: ErrorBoundaryProps) => Child {
  const part = renderer.running!
  const { host } = part
  const hooks = part.hooks as Hooks
  let failure: { error: unknown; page: number } | undefined
  let showsFallback = false

  const retry = (): void => {
    if (!failure) return
    failure = undefined
    renderer.schedule(part)
  }

  hooks.catch = (error) => {
    // The fallback's own failure is for the boundary above.
    if (showsFallback) return false
    failure ??= { error, page: renderer.pages }
    renderer.schedule(part)
    return true
  }

  return ({ fallback, children }) => {
    const counts = idsOf(renderer)
    const ids = { ...counts.ids }
    const { unclaimed } = host
    const isFirst = !part.hasRun
    // If the children failed on the server, its nodes are the fallback's, and none for them.
    const handover = renderer.dot.state.handover as Handover | undefined
    const hasFailedThere = isFirst && !failure && !!handover?.boundaries?.includes(id)
    if (hasFailedThere) host.unclaimed = null
    // A boundary in a layout tries each page.
    if (failure?.page !== renderer.pages) failure = undefined
    showsFallback = !!failure

    // At once, so that what follows gets the ids and the nodes that the server gave it.
    hooks.onDrawn = () => {
      if (showsFallback) return
      if (hasFailedThere) host.unclaimed = unclaimed
      // Where the two sides differ, it is unknown which of the server's nodes are whose.
      if (hasFailedThere !== !!failure) dropUnclaimed(host)
      if (!failure) return
      if (isFirst) counts.ids = ids
      redraw(renderer, part)
    }

    return failure
      ? createNode(Fragment, { children: fallback(failure.error, retry) }, "fallback")
      : createNode(Fragment, { children })
  }
}

/** Shows `fallback` in place of its children if any of them fails. The failure is still reported. */
export function ErrorBoundary(props: ErrorBoundaryProps): Child {
  checkFunction("ErrorBoundary's fallback", props.fallback)
  const isHtml = !("run" in scopeOf("ErrorBoundary"))
  const id = useId()
  if (isHtml) return createNode(BOUNDARY, { ...props, id })
  return useSlot("ErrorBoundary", (renderer) => createBoundary(renderer!, id))(props)
}
