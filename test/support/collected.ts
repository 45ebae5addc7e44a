import { expect, vi } from "vitest"
import { heapUsed } from "./memory.js"

/** Waits until something is garbage-collected. A compilation under way may hold it for a while. */
export const expectCollected = (reference: WeakRef<object>) =>
  vi.waitFor(
    async () => {
      await heapUsed()
      expect(reference.deref() === undefined).toBe(true)
    },
    { timeout: 4000 },
  )
