import {
  useCallback,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
} from "react"
import type { Callback, Dot } from "../../../kernel/index.js"
import { checkFlag, checkFunction } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { valueAt } from "../path/internal.js"
import type { StoreApi } from "../store/index.js"
import { toKeys } from "../store/internal.js"
import { useProvided } from "./provider.js"

const isServer = (): boolean => typeof document === "undefined"

/** The work of `useStore`. */
export function useValue(...parts: unknown[]): unknown {
  const { dot, serverState } = useProvided("useStore")
  const stored = dot as Dot<object, StoreApi>
  if (!dot.state.store || !stored.watch) throw invalid("useStore needs dot.add(store)")

  const keys = toKeys(parts)
  const subscribe = useCallback(
    (redraw: () => void) => stored.watch(keys, redraw),
    [dot, JSON.stringify(keys)],
  )
  const read = (): unknown => valueAt(dot.state.store, keys)

  // A part that hydrates late must see what the server saw, whatever has been written since. A
  // part that a server streams late must see what has been loaded since.
  return useSyncExternalStore(subscribe, read, isServer() ? read : () => valueAt(serverState, keys))
}

/** The work of `useEvent`. */
export function useListener(...values: unknown[]): void {
  const { dot } = useProvided("useEvent")
  const place = values.findIndex((value) => typeof value === "function")
  const listener = values[place] as Callback
  checkFunction("useEvent's listener", listener)
  const path = values.slice(0, place)
  const { any, ...options } = (values[place + 1] ?? {}) as Record<string, unknown>
  checkFlag("useEvent's any", any)

  const latest = useRef(listener)
  useInsertionEffect(() => {
    latest.current = listener
  })

  // Before any `useEffect`, so that a parent hears what its children emit as they mount. React 18
  // warns of a layout effect on a server.
  const useEarlyEffect = isServer() ? useEffect : useLayoutEffect
  useEarlyEffect(() => {
    const listen = (any ? dot.any : dot.on) as (...values: unknown[]) => () => void
    const run: Callback = (...emit) => latest.current(...emit)
    return listen.call(dot, ...path, run, Object.keys(options).length ? options : undefined)
  }, [dot, JSON.stringify([path, any, options]), options.signal])
}
