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

interface Link<Item> {
  item: Item
  next?: Link<Item>
}

/** Makes a queue in which at most `limit` items wait. */
export function createBoundedQueue<Item>(limit: number): BoundedQueue<Item> {
  type Result = IteratorResult<Item, undefined>
  const readers: ((result: Promise<Result>) => void)[] = []
  // Linked, because shifting a long array moves all of it.
  let first: Link<Item> | undefined
  let last: Link<Item> | undefined
  let size = 0
  let ended = false
  let failure: { reason: unknown } | undefined

  const queue: BoundedQueue<Item> = {
    push(item) {
      if (ended) return true
      if (size >= limit) return false
      last = last ? (last.next = { item }) : (first = { item })
      size++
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
      first = last = failure = undefined
    },

    next() {
      if (first) {
        const { item } = first
        first = first.next
        if (!--size) last = undefined
        return Promise.resolve({ done: false, value: item })
      }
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
