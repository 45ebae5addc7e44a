import { createItems, tableByHand, type Item } from "../items.js"

const items = createItems(1000)

/** What the table shows before and after each kind of change. */
const changes = {
  create: [[], items],
  update: [
    items,
    items.map((item) => (item.id % 10 ? item : { ...item, label: `${item.label}!` })),
  ],
  swap: [items, items.with(1, items[998]!).with(998, items[1]!)],
  // 387 and 1,000 have no common factor, so each item appears once.
  shuffle: [items, items.map((_, index) => items[(index * 387) % 1000]!)],
} satisfies Record<string, [Item[], Item[]]>

/** The name of a kind of change. */
export type Change = keyof typeof changes

/** What a page offers to the benchmark. */
export interface Offered {
  /** Makes a change, checks the page, and gives the nanoseconds until the DOM was up to date. */
  measure(change: Change): Promise<number>
}

/** Offers a library's way of showing items in the body. */
export function offer(show: (items: Item[]) => unknown): void {
  const offered: Offered = {
    async measure(change) {
      const [before, after] = changes[change]
      await show(before)
      const start = performance.now()
      await show(after)
      const elapsed = performance.now() - start
      if (document.body.innerHTML !== tableByHand(after)) throw new Error("The table is wrong")
      return elapsed * 1e6
    },
  }
  Object.assign(globalThis, offered)
}
