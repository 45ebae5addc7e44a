import type { Dot } from "../../../kernel/index.js"
import { sharedValue } from "../../util/shared-value.js"
import type { Renderer } from "./part.js"

/** How many ids were given, by the slow view that they are in. */
export type IdCounts = Record<string, number>

/** One writing of nodes as HTML. */
export interface HtmlScope {
  /** The instance of the request, or else of the first view. */
  dot?: Dot | undefined
  ids: IdCounts
  /** The name of the slow view that is being written. */
  region: string
  /** Takes a failure that a boundary caught. */
  report(error: unknown, boundary: string): void
}

/** Tells a hook who is running its component. Drawing is synchronous, so there is only one. */
export const scope = /* @__PURE__ */ sharedValue<{ current?: Renderer | HtmlScope | undefined }>(
  "scope",
  () => ({}),
)

/** The tag of what an `ErrorBoundary` gives when it is written as HTML. */
export const BOUNDARY = /* @__PURE__ */ Symbol.for("dotwire.boundary")
