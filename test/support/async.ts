export const sleep = (milliseconds = 0) =>
  new Promise<void>((resolve) => setTimeout(resolve, milliseconds))

/** A promise with its `resolve` and `reject`, for holding a listener until the test lets it go. */
export function deferred<Value = void>() {
  let resolve!: (value: Value) => void
  let reject!: (error: unknown) => void
  const promise = new Promise<Value>((yes, no) => ([resolve, reject] = [yes, no]))
  return { promise, resolve, reject }
}

/** Runs `work` and gives the rejections that nobody handled meanwhile. */
export async function unhandledDuring(work: () => unknown) {
  const reasons: any[] = []
  const others = process.listeners("unhandledRejection")
  process.removeAllListeners("unhandledRejection").on("unhandledRejection", (reason) => {
    reasons.push(reason)
  })
  try {
    await work()
    for (let turn = 0; turn < 5; turn++) await sleep(2)
  } finally {
    process.removeAllListeners("unhandledRejection")
    for (const listener of others) process.on("unhandledRejection", listener)
  }
  return reasons
}

/** Gives what `work` throws or rejects with. */
export async function failureOf(work: Promise<unknown> | (() => unknown)): Promise<any> {
  try {
    await (typeof work === "function" ? work() : work)
  } catch (error) {
    return error
  }
  throw new Error("Expected a failure")
}
