import type { Dot } from "../../kernel/index.js"

/** The listener that is added for a moment to create a helper. No limit counts it. */
export const placeholder = (): void => undefined

/** Creates an event's helper. An `any` listener is what makes one, and the helper outlives it. */
export const createHelper = (caller: Dot, event: string): void => caller.any([event], placeholder)()
