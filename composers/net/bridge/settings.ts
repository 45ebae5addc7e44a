import type { Meta } from "../../../kernel/index.js"
import { checkCount, checkDuration, checkFunction, checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { isStrings } from "./frames.js"
import type { Transport } from "./transport.js"
import type { BridgeDefaults, LinkOptions } from "./types.js"

const MAX_BYTES = 1_048_576

/** A path as literal keys. */
export type Keys = readonly string[]

/** The options of a link, checked and with the defaults filled in. */
export interface Settings extends Required<Omit<BridgeDefaults, "onError">> {
  name: string
  send: readonly Keys[]
  accept: readonly Keys[]
  meta: readonly string[]
  onError: BridgeDefaults["onError"]
}

/** The events of the composers of this family. They never cross, so no peer can fake one. */
export const isOwnEvent = (event: string | undefined): boolean =>
  event === "bridge" || event === "leader" || event === "sync"

/** Whether `path` is `start` or lies below it. */
export function startsWith(path: Keys, start: Keys): boolean {
  for (let index = 0; index < start.length; index++) if (path[index] !== start[index]) return false
  return true
}

/** Whether a list lets a path cross. */
export function allows(list: readonly Keys[], path: Keys): boolean {
  for (const start of list) if (startsWith(path, start)) return !isOwnEvent(path[0])
  return false
}

/** Gives the listed keys of an emit's metadata, if it has any. */
export function pickMeta(meta: Meta | undefined, keys: readonly string[]): Meta | undefined {
  if (!meta) return undefined
  const found = keys.filter((key) => Object.hasOwn(meta, key))
  return found.length ? Object.fromEntries(found.map((key) => [key, meta[key]])) : undefined
}

// No path of the result lies below another, so that an emit matches a link at most once.
function readPaths(name: string, list: unknown = []): Keys[] {
  if (!Array.isArray(list)) throw invalid(`A link's ${name} must be a list of paths`)

  const paths = list.map((path: unknown) => {
    const keys = typeof path === "string" ? path.split(".") : path
    if (!isStrings(keys)) throw invalid(`A path in ${name} must be a string or a list of strings`)
    if (typeof path === "string" && keys.some((key) => ["", "*", "**"].includes(key))) {
      throw invalid(
        `"${path}" in ${name} is no path; a path covers all below it, and [] covers all`,
      )
    }
    if (isOwnEvent(keys[0])) throw invalid(`"${keys[0]}" events cannot be listed in ${name}`)
    return [...keys]
  })

  const kept: Keys[] = []
  for (const path of paths.sort((first, second) => first.length - second.length)) {
    if (!allows(kept, path)) kept.push(path)
  }
  return kept
}

/** Refuses wrong values among the options that an instance and a link have in common. */
export function checkDefaults({
  timeout,
  limit,
  maxBytes,
  offline,
  onError,
}: BridgeDefaults): void {
  if (timeout !== undefined) checkDuration("A link's timeout", timeout)
  if (limit !== undefined) checkCount("A link's limit", limit)
  if (maxBytes !== undefined) checkCount("A link's maxBytes", maxBytes)
  if (onError !== undefined) checkFunction("A link's onError", onError)
  if (offline !== undefined && offline !== "buffer" && offline !== "drop") {
    throw invalid(`A link's offline must be "buffer" or "drop"`)
  }
}

/** Reads the options of `dot.bridge`. */
export function readSettings(
  options: LinkOptions,
  defaults: BridgeDefaults & Pick<Settings, "timeout" | "limit" | "offline">,
  transport: Transport,
): Settings {
  checkOptions("bridge", options, ["send", "accept", "meta", "name", ...Object.keys(defaults)])
  checkDefaults(options)
  const { name = transport.name, meta = [] } = options
  if (typeof name !== "string") throw invalid("A link's name must be a string")
  if (!isStrings(meta)) throw invalid("A link's meta must be a list of keys")

  return {
    name,
    meta: [...meta],
    send: readPaths("send", options.send),
    accept: readPaths("accept", options.accept),
    timeout: options.timeout ?? defaults.timeout,
    limit: options.limit ?? defaults.limit,
    maxBytes: options.maxBytes ?? defaults.maxBytes ?? Math.max(transport.maxBytes ?? 0, MAX_BYTES),
    offline: options.offline ?? defaults.offline,
    onError: options.onError ?? defaults.onError,
  }
}
