import { files, loadConfig } from "../board/index.js"
import { badges } from "./badges.js"
import type { Host, HostOptions } from "./types.js"

/** Gives the board its storage and the plugins of its config file, and reads their data. */
export const features =
  ({ folder, config }: HostOptions) =>
  async (dot: Host): Promise<void> => {
    await dot.plugin(files({ folder, onError: (error) => dot.log("error", "storage", error) }))
    await dot.plugin(badges)
    await loadConfig(dot, config)
    await dot.openData()
  }
