/** Names that never become helpers: the kernel's own, and those that every function has. */
export type KernelName =
  | "add"
  | "any"
  | "core"
  | "off"
  | "on"
  | "state"
  | "then"
  | "toJSON"
  | "__proto__"
  | keyof CallableFunction
  | keyof typeof Object.prototype

/** The listener options of dotwire's composers, each with the composer that takes it. */
export interface OptionComposers {
  once: "once"
  count: "once"
  signal: "once"
  ttl: "ttl"
  replay: "replay"
  priority: "order"
  phase: "order"
  tags: "tags"
  channel: "tags"
  defer: "deliver"
  clone: "deliver"
  serial: "deliver"
}

/**
 * The methods of dotwire's composers. Without an event map any other name is taken for a helper,
 * but these compile only once their composer has been added.
 */
// prettier-ignore
export type ComposerName =
  | "settle" | "plugin" | "onDispose" | "lazy" | "inspect" | "listenerCount" | "trace" | "log"
  | "logLevel" | "once" | "offAll" | "wait" | "stream" | "match" | "with" | "gather" | "register"
  | "unregister" | "registered" | "use" | "catch" | "transform" | "moderate" | "namespace"
  | "namespaces" | "freeze" | "unfreeze" | "bubble" | "broadcast" | "pipe" | "unpipe" | "record"
  | "playback" | "get" | "set" | "merge" | "delete" | "toggle" | "time" | "batch" | "watch"
  | "persist" | "el" | "elFind" | "view" | "mount" | "controller" | "fetch" | "ad" | "args"
  | "argv" | "cli" | "bridge" | "lead" | "sync"
