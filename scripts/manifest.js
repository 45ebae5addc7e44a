/**
 * Each subpath of the package, on one line. After a change, run `npm run generate`.
 *
 * - `folder` holds its `index.ts`.
 * - `node` is set if it needs Node. All others also run in a browser.
 * - `browser` is set if bundles for browsers get its `browser.ts` instead.
 * - `methods` are the names that it adds to an instance.
 * - `options` are the listener options that it takes.
 */
// prettier-ignore
export const manifest = {
  ".": { folder: "kernel" },
  composer: { folder: "composers/compose" },
  settle: { folder: "composers/runtime/settle", methods: ["settle"] },
  plugin: { folder: "composers/runtime/plugin", methods: ["plugin", "onDispose", "lazy"] },
  "plugin/load": { folder: "composers/runtime/plugin/load", node: true },
  inspect: { folder: "composers/runtime/inspect", methods: ["inspect", "listenerCount", "trace"] },
  log: { folder: "composers/runtime/log", methods: ["log", "logLevel"] },
  once: { folder: "composers/events/once", methods: ["once", "offAll", "wait", "stream"], options: ["once", "count", "signal"] },
  ttl: { folder: "composers/events/ttl", options: ["ttl"] },
  replay: { folder: "composers/events/replay", options: ["replay"] },
  pattern: { folder: "composers/events/pattern", methods: ["match"] },
  order: { folder: "composers/events/order", options: ["priority", "phase"] },
  meta: { folder: "composers/events/meta", methods: ["with"] },
  tags: { folder: "composers/events/tags", options: ["tags", "channel"] },
  deliver: { folder: "composers/events/deliver", methods: ["gather"], options: ["defer", "clone", "serial"] },
  registry: { folder: "composers/events/registry", methods: ["register", "unregister", "registered"] },
  middleware: { folder: "composers/events/middleware", methods: ["use", "catch", "transform", "moderate"] },
  namespace: { folder: "composers/events/namespace", methods: ["namespace", "namespaces", "freeze", "unfreeze", "bubble", "broadcast"] },
  pipe: { folder: "composers/events/pipe", methods: ["pipe", "unpipe"] },
  record: { folder: "composers/events/record", methods: ["record", "playback"] },
  path: { folder: "composers/state/path" },
  store: { folder: "composers/state/store", methods: ["get", "set", "merge", "delete", "toggle", "time", "batch", "watch"] },
  persist: { folder: "composers/state/persist", methods: ["persist"] },
  react: { folder: "composers/state/react" },
  "react/island": { folder: "composers/state/react/island", browser: true },
  "persist/file": { folder: "composers/state/persist/file", node: true },
  "persist/storage": { folder: "composers/state/persist/storage" },
  "persist/cookie": { folder: "composers/state/persist/cookie" },
  el: { folder: "composers/web/el", methods: ["el", "elFind"] },
  view: { folder: "composers/web/view", methods: ["view", "mount"] },
  controller: { folder: "composers/web/controller", methods: ["controller"] },
  render: { folder: "composers/web/render" },
  fetch: { folder: "composers/web/fetch", methods: ["fetch"] },
  ad: { folder: "composers/web/ad", methods: ["ad"] },
  "render/static": { folder: "composers/web/render/static", node: true },
  vite: { folder: "composers/web/vite", node: true },
  "jsx-runtime": { folder: "composers/web/el/jsx-runtime" },
  "jsx-dev-runtime": { folder: "composers/web/el/jsx-dev-runtime" },
  args: { folder: "composers/cli/args", methods: ["args"] },
  argv: { folder: "composers/cli/argv", node: true, methods: ["argv", "cli"] },
  bridge: { folder: "composers/net/bridge", methods: ["bridge"] },
  leader: { folder: "composers/net/leader", methods: ["lead"] },
  sync: { folder: "composers/net/sync", methods: ["sync"] },
  "bridge/channel": { folder: "composers/net/transports/channel" },
  "bridge/port": { folder: "composers/net/transports/port" },
  "bridge/websocket": { folder: "composers/net/transports/websocket" },
  "bridge/socket": { folder: "composers/net/transports/socket", node: true },
  "bridge/nats": { folder: "composers/net/transports/nats" },
}

/** The source file of each subpath, less the extension. */
export const entries = Object.fromEntries(
  Object.entries(manifest).map(([subpath, { folder }]) => [subpath, `${folder}/index`]),
)

/** The source files that take the place of an entry in bundles for browsers. */
export const browserEntries = Object.values(manifest)
  .filter(({ browser }) => browser)
  .map(({ folder }) => `${folder}/browser`)

/** The subpaths that need Node. */
export const nodeOnly = Object.keys(manifest).filter((subpath) => manifest[subpath].node)

/** The source of the `dotwire` command, which needs Node too. */
export const command = "composers/cli/command/main"

/** The sources that `dotwire/vite` puts into an app. It finds them by their path. */
export const viteRuntime = ["hot", "render", "serve"].map(
  (name) => `composers/web/vite/runtime/${name}`,
)

/** Gives the name by which users import a subpath. */
export const specifierOf = (subpath) => (subpath === "." ? "dotwire" : `dotwire/${subpath}`)
