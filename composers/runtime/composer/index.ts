/**
 * What a composer is built from: its form, its methods, its seam wrappers and their undo.
 *
 * @example
 * const counter = defineComposer<{ api: { count(): number } }>({
 *   name: "counter",
 *   setup(dot) {
 *     let emits = 0
 *     dot.any(() => void emits++)
 *     provide(dot, { count: () => emits })
 *   },
 * })
 * @module
 */
export { readArguments } from "../../../kernel/arguments.js"
export { dotError, type DotError } from "../../shared/errors.js"
export { listSubscriptions } from "../../shared/subscriptions.js"
export { isWaiting } from "../../shared/waiting.js"
export { defineComposer } from "./define.js"
export { onUnsubscribe, takeOptions } from "./listeners.js"
export { own } from "./own.js"
export { provide } from "./provide.js"
export type { ComposerDefinition, DefinedComposer } from "./types.js"
export { wrap, type Wrapper } from "./wrap.js"
