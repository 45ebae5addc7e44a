import type { Definition } from "./definition.js"
import type { AdMapping, AdSize, AdSlot } from "./types.js"

const largest = (sizes: readonly AdSize[], side: 0 | 1): string =>
  `${Math.max(0, ...sizes.map((size) => (size === "fluid" ? 0 : size[side])))}px`

// A length that is huge in a viewport of at least this size, and otherwise 0. It does the work of
// a media query, which an inline style cannot have.
const whenFits = ([width, height]: AdMapping["viewport"]): string =>
  `clamp(0px, (min(100vw - ${width}px, 100vh - ${height}px) + 0.1px) * 999999, 9999px)`

/** Gives the style that keeps room for a slot's largest size, in any viewport and with no script. */
export function reserveSpace({ sizes, mapping }: Definition): AdSlot["props"]["style"] {
  const rising = [...mapping].sort(
    ({ viewport: first }, { viewport: second }) => first[0] - second[0] || first[1] - second[1],
  )

  // Where an entry fits, it brings its own length and takes that of the smaller ones below zero.
  const lengthOf = (side: 0 | 1): string =>
    rising.reduce(
      (smaller, entry) => {
        const fits = whenFits(entry.viewport)
        return `max(min(${fits}, ${largest(entry.sizes, side)}), ${smaller} - ${fits})`
      },
      largest(sizes, side),
    )

  return { minWidth: lengthOf(0), minHeight: lengthOf(1) }
}
