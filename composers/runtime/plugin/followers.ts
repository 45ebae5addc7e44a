// A listener that awaits its own plugin's disposal must not be waited for. After an `await`, only
// the engine's async stack trace still tells which listener is running. So each async call is
// awaited by a function with a name of its own, which then shows in that trace.

/** Awaits a call's result, then runs `onEnd`. */
export type Follower = (result: Promise<unknown>, onEnd: () => void) => Promise<unknown>

const NAMES = /dotwireCall\w+/g
const MOST_FRAMES = 200

// Naming a function is slow, so some are kept for the next calls.
const MOST_IDLE = 100
const idle: Follower[] = []

function createFollower(): Follower {
  const follower: Follower = async (result, onEnd) => {
    try {
      return await result
    } finally {
      onEnd()
    }
  }
  // No counter, since the ESM and the CommonJS build may serve one instance.
  const value = `dotwireCall${Math.random().toString(36).slice(2)}`
  return Object.defineProperty(follower, "name", { value })
}

/** Gives a follower that no running call has. */
export const takeFollower = (): Follower => idle.pop() ?? createFollower()

/** Takes back the follower of a call that has ended. */
export function returnFollower(follower: Follower): void {
  if (idle.length < MOST_IDLE) idle.push(follower)
}

/** Names the followers that await the code which is running now, as far as the engine tells. */
export function currentFollowers(): string[] {
  const { stackTraceLimit } = Error
  // Not an assignment, which would throw where the built-in objects are frozen.
  Reflect.set(Error, "stackTraceLimit", MOST_FRAMES)
  const { stack } = new Error()
  Reflect.set(Error, "stackTraceLimit", stackTraceLimit)
  return String(stack).match(NAMES) ?? []
}
