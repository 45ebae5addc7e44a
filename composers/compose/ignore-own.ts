import { OWNER, ownerOf } from "./own.js"
import type { OwnedSignal } from "./scope.js"
import type { Wrapper } from "./wrap.js"

/** Wraps `find`, so that a plugin with `ignoreOwn` does not hear the emits that it makes. */
export const skipOwnListeners: Wrapper<"find"> = (next) => (event, prop, signal?: OwnedSignal) => {
  const listeners = next(event, prop, signal)
  const source = signal?.[OWNER]?.plugin
  return source?.ignoreOwn
    ? listeners.filter((listener) => ownerOf(listener.dot)?.plugin !== source)
    : listeners
}
