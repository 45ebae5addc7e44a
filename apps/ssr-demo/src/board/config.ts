import { existsSync } from "node:fs"
import { resolve } from "node:path"
import type { AnyDot } from "dotwire/composer"

/** The config file that is read from the working folder, if it is there. */
export const DEFAULT_CONFIG = "board.config.json"

/** Finds a path that a person has typed. An npm script starts in the project's folder, and notes where it was typed. */
export function typedPath(path: string): string {
  const { npm_lifecycle_event: script, INIT_CWD: typedIn = "." } = process.env
  return resolve(script === "board" || script === "start" ? typedIn : ".", path)
}

/** Gives the config file to read: the one that was named, or else the default if it is there. */
export function findConfig(named: string | undefined): string | undefined {
  if (named) return typedPath(named)
  return existsSync(DEFAULT_CONFIG) ? DEFAULT_CONFIG : undefined
}

/** Loads the plugins of a config file, if there is one. */
export async function loadConfig(dot: AnyDot, config: string | undefined): Promise<void> {
  if (config) await (await import("dotwire/plugin/load")).loadPlugins(dot, config)
}
