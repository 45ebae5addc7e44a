import { createElement, useEffect, type ReactElement } from "react"
import { flushSync } from "react-dom"
import { createRoot, hydrateRoot } from "react-dom/client"

/** The attribute in which the server tells what React's ids start with. */
export const PREFIX = "data-prefix"

/** React's part of a mounted island. */
export interface IslandRoot {
  update(element: ReactElement): void
  unmount(): void
}

function Ready({ onReady, element }: { onReady(): void; element: ReactElement }): ReactElement {
  useEffect(onReady, [])
  return element
}

/** Hydrates what the server wrote into a container, or else draws there at once. */
export function openRoot(
  container: HTMLElement,
  first: ReactElement,
  prefix: string,
  onError: (error: unknown) => void,
): IslandRoot {
  const written = container.getAttribute(PREFIX)
  let isHydrating = written !== null
  let latest = first

  // An update in the midst of hydration would make React throw the server's nodes away.
  const onReady = (): void => {
    if (isHydrating && latest !== first) root.render(wrap(latest))
    isHydrating = false
  }
  const wrap = (element: ReactElement): ReactElement => createElement(Ready, { onReady, element })

  const options = {
    identifierPrefix: written ?? `${prefix}-`,
    onUncaughtError(error: unknown): void {
      isHydrating = false
      onError(error)
    },
  }
  const root = isHydrating
    ? hydrateRoot(container, wrap(first), options)
    : createRoot(container, options)

  // With the rest of the page, so that its scroll position and `settle` count on it.
  const update = (element: ReactElement): void => {
    latest = element
    if (!isHydrating) flushSync(() => root.render(wrap(element)))
  }
  update(first)
  return { update, unmount: () => root.unmount() }
}
