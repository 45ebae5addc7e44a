// What the server and the browser must agree on about the document's head.

type Attributes = Record<"html" | "body", Record<string, string | undefined>>

/** What the server tells the browser about a page's HTML. All that is empty is left out. */
export interface PageRecord {
  /** Selects the page's first element in `<body>`. What comes before it, other scripts put there. */
  first?: string | undefined
  /** How many elements the page has directly in `<body>`, other than in raw markup. */
  count?: number
  /** The title of a page that has none of its own. */
  title?: string | undefined
  /** The HTML of the shared elements that this page's own have replaced. */
  replaced?: string | undefined
  /** The attributes that were written. */
  written?: Partial<Attributes> | undefined
  /** The attributes that every page has. */
  shared?: Partial<Attributes> | undefined
}

// A page may have several of these, such as `og:image`.
const REPEATS = /image|video|audio|tag|author|alternate|verif/

/** Gives what an element of the head has in common with those that it replaces, if it replaces any. */
export function headKey(
  tag: string,
  attribute: (name: string) => string | null | undefined,
): string | undefined {
  if (tag === "title" || (tag === "link" && attribute("rel") === "canonical")) return tag
  const name = tag === "meta" && (attribute("name") ?? attribute("property"))
  return name ? `${name} ${attribute("media") ?? ""}` : undefined
}

/** Gives the items that no later one replaces. Each group is the content of one `<head>`. */
export function lastWins<Item>(
  groups: readonly Item[][],
  keyOf: (item: Item) => string | undefined,
): Item[] {
  const winners = new Map<string | undefined, Item[]>()
  for (const group of groups) {
    for (const item of group) {
      const key = keyOf(item)
      if (key) winners.set(key, REPEATS.test(key) ? group : [item])
    }
  }
  return groups.flat().filter((item) => winners.get(keyOf(item))?.includes(item) ?? true)
}
