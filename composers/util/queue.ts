/** A first-in, first-out list. It is linked, because shifting a long array moves all of it. */
export interface Queue<Item> {
  size: number
  push(item: Item): void
  shift(): Item | undefined
}

interface Link<Item> {
  item: Item
  next?: Link<Item>
}

/** Makes an empty queue. */
export function createQueue<Item>(): Queue<Item> {
  let first: Link<Item> | undefined
  let last: Link<Item> | undefined

  const queue: Queue<Item> = {
    size: 0,

    push(item) {
      const link = { item }
      if (last) last.next = link
      else first = link
      last = link
      queue.size++
    },

    shift() {
      if (!first) return undefined
      const { item } = first
      first = first.next
      if (!--queue.size) last = undefined
      return item
    },
  }
  return queue
}
