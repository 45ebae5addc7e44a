const family = (folder, names) =>
  Object.fromEntries(names.map((name) => [name, `composers/${folder}/${name}/index`]))

/** Each subpath of the package, with its source file, less the extension. */
export const entries = {
  ".": "kernel/index",
  composer: "composers/compose/index",
  ...family("runtime", ["settle", "plugin", "inspect", "log"]),
  ...family("events", ["once", "ttl", "replay", "pattern", "order", "meta", "tags", "deliver"]),
  ...family("events", ["registry", "middleware", "namespace", "pipe", "record"]),
  ...family("state", ["path", "store", "persist", "react"]),
  "persist/file": "composers/state/persist/file/index",
  "persist/storage": "composers/state/persist/storage/index",
  "persist/cookie": "composers/state/persist/cookie/index",
  ...family("web", ["el", "view", "controller", "render", "fetch", "ad"]),
  "render/static": "composers/web/render/static/index",
  "jsx-runtime": "composers/web/el/jsx-runtime/index",
  "jsx-dev-runtime": "composers/web/el/jsx-dev-runtime/index",
  ...family("cli", ["args", "argv"]),
  ...family("net", ["bridge", "leader", "sync"]),
  "bridge/channel": "composers/net/transports/channel/index",
  "bridge/port": "composers/net/transports/port/index",
  "bridge/websocket": "composers/net/transports/websocket/index",
  "bridge/socket": "composers/net/transports/socket/index",
  "bridge/nats": "composers/net/transports/nats/index",
}

/** The subpaths that need Node. All others also run in a browser. */
export const nodeOnly = ["persist/file", "render/static", "argv", "bridge/socket"]

/** The source of the `dotwire` command. */
export const command = "composers/cli/command/main"

/** Gives the name by which users import a subpath. */
export const specifierOf = (subpath) => (subpath === "." ? "dotwire" : `dotwire/${subpath}`)
