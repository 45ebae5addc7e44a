// Taken now, so that a test's fake timers do not stall it.
const { setImmediate, setTimeout } = globalThis as {
  setImmediate?: (run: () => void) => unknown
  setTimeout: (run: () => void) => unknown
}

/** Resolves once the current task and all its microtasks have run. Calls resolve in order. */
export const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    if (setImmediate) return void setImmediate(resolve)
    // Jest's jsdom has neither.
    if (typeof MessageChannel === "undefined") return void setTimeout(resolve)

    // Browsers slow timers down in hidden tabs, but not messages.
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      port1.close()
      resolve()
    }
    port2.postMessage(0)
  })
