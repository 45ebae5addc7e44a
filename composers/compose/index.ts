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

// Defining a composer
export { defineComposer, definitionOf } from "./define.js"
export { inheritanceOf } from "./inheritance.js"
export { instanceState, rootOf } from "./instance.js"
export { provide } from "./provide.js"

// Owning what it registers
export { derive } from "./derive.js"
export { own, ownerOf, setOwner, type AnyDot, type Owner } from "./own.js"
export { createOwner, type DisposableOwner } from "./owner.js"
export { createScope } from "./scope.js"

// Working for a plugin
export { blame, forPlugin, pluginOf } from "./blame.js"
export { nameTaken } from "./name-taken.js"
export { inPluginOrder } from "./plugin-order.js"

// Wrapping seams
export { readKeys, spellingsOf, wrapPaths, type PathHandler } from "./paths.js"
export { ranks, trackRanks } from "./ranks.js"
export { wrap, wrapOnDemand, type Wrapper } from "./wrap.js"

// Arguments and listeners
export { readArguments } from "../../kernel/arguments.js"
export { readSubscription } from "../../kernel/listen.js"
export { holdBack, postponeResult } from "./hold-back.js"
export { listSubscriptions, onUnsubscribe, takeOptions } from "./listeners.js"

// The record of an emit
export { controlsOf, readControls, takeControls } from "./controls.js"
export {
  createSignal,
  readRecord,
  recordOf,
  retrySignal,
  type EmitOutcome,
  type EmitRecord,
} from "./emit-record.js"
export { forwardEmit } from "./forward.js"
export { followEmit, joinResults, type EmitValues } from "./outcome.js"

// Results and failures
export { finished, isWaiting } from "../../kernel/result.js"
export { dotError, type DotError } from "../util/errors.js"
export { onLateFailure, reportFailure } from "./failure.js"

// Types for the signatures of methods
export type { ComposerDefinition, DefinedComposer, Inherited, TakesControls } from "./types.js"
export type {
  EmitArguments,
  EventParameter,
  Infer,
  LaterParameters,
  NoSuchEvent,
} from "../../kernel/call-types.js"
export type {
  ArgOf,
  EventName,
  EventOf,
  EventPath,
  HeardArgOf,
  IfOpen,
  PathPart,
  ValueOf,
} from "../../kernel/event-types.js"
export type { OptionsOf } from "../../kernel/option-types.js"
export type { Addable, Typed } from "../../kernel/types.js"
export type { EmitMethod, ListenMethod } from "./method-types.js"
