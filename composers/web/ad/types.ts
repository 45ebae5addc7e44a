/// <reference types="google-publisher-tag" preserve="true" />
import type { PathPart } from "../../compose/index.js"
import type { DotNode } from "../el/internal.js"

/** A width and a height in pixels, or `fluid` for an ad that takes the height of its content. */
export type AdSize = readonly [width: number, height: number] | "fluid"

/** Keys and values by which ads are chosen. `null` clears a key. */
export type AdTargeting = Record<string, string | string[] | null>

/** The sizes of a slot in viewports of at least some size. */
export interface AdMapping {
  viewport: readonly [width: number, height: number]
  /** With none, no ad is shown there. */
  sizes: readonly AdSize[]
}

/** What `dot.ad` takes. */
export interface AdDefinition {
  /** The path of the ad unit, such as `/1234/news`. */
  unit: string
  /** The sizes that it may have where no mapping applies. */
  sizes: readonly AdSize[]
  /** Other sizes by viewport. The widest, then tallest, that fits applies. Default: none. */
  mapping?: readonly AdMapping[] | undefined
  /** Default: none. */
  targeting?: AdTargeting | undefined
}

/** The options of `dot.add(ad(options))`. */
export interface AdOptions {
  /** The page's settings, which go to `googletag.setConfig` before any slot. Default: none. */
  config?: googletag.config.PageSettingsConfig | undefined
}

/** A place for an ad. */
export interface AdSlot {
  /** A `<div>` that reserves the space, and shows the ad while it is in the page. */
  readonly node: DotNode
  /** The props of that `<div>`, for making it with React or by hand. */
  readonly props: {
    readonly id: string
    readonly style: { readonly minWidth: string; readonly minHeight: string }
    readonly ref: (element: Element | null) => void
  }
  /** Shows the ad in the element that has its id. `node` and `props.ref` do this by themselves. */
  readonly display: () => void
  /** Merges targeting into the slot's, for its next request. */
  readonly target: (targeting: AdTargeting) => void
  /** Asks for a new ad, if the slot is displayed. */
  readonly refresh: () => void
  /** Clears the ad, and frees the slot and its name. */
  readonly destroy: () => void
}

/** What `ad` adds to an instance. */
export interface AdApi {
  /** Defines the slot that the props name. An equal definition gives the same slot again. */
  ad(...values: [name: string, ...prop: PathPart[], definition: AdDefinition]): AdSlot
}

/** The events of Google Publisher Tag that a slot in the page can have. */
export type AdEventType = Exclude<
  keyof googletag.events.EventTypeMap,
  `rewarded${string}` | `game${string}`
>

/** The event that `ad` declares. Its props are the type, and then the props of the slot. */
export interface AdEvents {
  ad: (event: googletag.events.EventTypeMap[AdEventType]) => void
}
