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
export { readArguments } from "../../kernel/arguments.js"
export { dotError, type DotError } from "../util/errors.js"
export { listSubscriptions } from "./subscriptions.js"
export { isWaiting } from "./waiting.js"
export { defineComposer } from "./define.js"
export { onUnsubscribe, takeOptions } from "./listeners.js"
export { own } from "./own.js"
export { provide } from "./provide.js"
export type { ComposerDefinition, DefinedComposer, Inherited, TakesControls } from "./types.js"
export { wrap, type Wrapper } from "./wrap.js"
export { emitAndJudge, isGuard, isGuarded, labelledSignal } from "./acceptance.js"
export { ARRIVAL } from "./arrival.js"
export {
  controlReadersOf,
  CONTROLS,
  controlsOf,
  takeControls,
  type ControlledSignal,
  type Controls,
} from "./controls.js"
export { definitionOf } from "./define.js"
export { derive } from "./derive.js"
export { ENQUIRY, type EnquiringSignal } from "./enquiry.js"
export { reportFailure, RESCUE, type RescuedSignal } from "./failure.js"
export { closingOf, emitAndForward, REACHED, type ForwardedSignal, type Route } from "./forward.js"
export { createHelper, placeholder } from "./helper.js"
export { defineEventComposer, inherit } from "./heritage.js"
export { holdBack, isAwaited, isPostponed, postponeResult } from "./hold-back.js"
export { skipOwnListeners } from "./ignore-own.js"
export { instanceState, rootOf } from "./instance.js"
export { wrapOnDemand } from "./on-demand.js"
export { OWNER, ownerOf, type AnyDot, type Owner } from "./own.js"
export { createOwner, type DisposableOwner } from "./owner.js"
export { readKeys } from "./path-arguments.js"
export { ranks, trackRanks } from "./ranks.js"
export { createScope, type OwnedSignal } from "./scope.js"
export { finished } from "./waiting.js"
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
export { readSubscription } from "../../kernel/listen.js"
export type { OptionsOf } from "../../kernel/option-types.js"
export type { Addable, Typed } from "../../kernel/types.js"
export type { EmitMethod, ListenMethod } from "./method-types.js"
