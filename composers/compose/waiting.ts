import { finished } from "../../kernel/result.js"

export { finished }

/** Whether a result has to be awaited. The promise of a synchronous emit does not. */
export const isWaiting = (result: unknown): result is Promise<unknown> =>
  result !== finished && typeof (result as Partial<Promise<unknown>> | null)?.then === "function"
