import { createQueue } from "./queue.js"

/** Items on their way from a producer that cannot wait to a reader that can. */
export interface BoundedQueue<Item> {
  /** Adds an item. Gives `false`, and adds nothing, if the queue is full. */
  push(item: Item): boolean
  /** Takes no more items. The reader gets those that wait, then the failure, if there is one. */
  end(failure?: { reason: unknown }): void
  /** Ends it and forgets what waits, for a reader that has left. */
  discard(): void
  next(): Promise<IteratorResult<Item, undefined>>
}

/** Makes a queue in which at most `limit` items wait. */
export function createBoundedQueue<Item>(limit: number): BoundedQueue<Item> {
  type Result = IteratorResult<Item, undefined>
  const readers: ((result: Promise<Result>) => void)[] = []
  let items = createQueue<Item>()
  let ended = false
  let failure: { reason: unknown } | undefined

  const queue: BoundedQueue<Item> = {
    push(item) {
      if (ended) return true
      if (items.size >= limit) return false
      items.push(item)
      readers.shift()?.(queue.next())
      return true
    },

    end(given) {
      if (ended) return
      ended = true
      failure = given
      for (const reader of readers.splice(0)) reader(queue.next())
    },

    discard() {
      queue.end()
      items = createQueue()
      failure = undefined
    },

    next() {
      if (items.size) return Promise.resolve({ done: false, value: items.shift() as Item })
      if (!ended) return new Promise((resolve) => readers.push(resolve))

      const unreported = failure
      failure = undefined
      return unreported
        ? Promise.reject(unreported.reason)
        : Promise.resolve({ done: true, value: undefined })
    },
  }

  return queue
}
