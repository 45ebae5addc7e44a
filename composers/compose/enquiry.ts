import type { Signal, Subscription } from "../../kernel/index.js"

/**
 * On a signal, the key of the one listener that `find` is asked about. A wrapper that adds listeners
 * may then leave out the others, so that the answer does not cost as much as listing them all.
 */
export const ENQUIRY = Symbol.for("dotwire.enquiry")

/** The signal of a `find` that may be about one listener. */
export type EnquiringSignal = Signal & { [ENQUIRY]?: Subscription }
