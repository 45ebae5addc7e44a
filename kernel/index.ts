export { createDot, createDot as default } from "./create.js"
export type { OpenEvents, UntypedEvents } from "./event-types.js"
export type {
  Callback,
  Core,
  Meta,
  Pending,
  Prop,
  Seams,
  Signal,
  State,
  Subscription,
} from "./seams.js"
export type { Composer, ComposerTypes, Dot, Listen, Listener } from "./types.js"
