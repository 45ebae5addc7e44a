import { sleep } from "./async.js"

/** Collects garbage, over several tasks so that `WeakRef`s let go, and gives the heap in bytes. */
export async function heapUsed() {
  for (let round = 0; round < 3; round++) {
    await sleep()
    globalThis.gc!()
  }
  return process.memoryUsage().heapUsed
}
