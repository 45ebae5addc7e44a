import { log } from "dotwire/log"

import { createBoard } from "../board/index.js"
import { features } from "./features.js"
import { samples } from "./samples.js"
import type { Host, HostOptions } from "./types.js"

/**
 * Opens the board, and hands it to `serve`. Gives the function that closes it. All is one plugin, so
 * stopping, or failing to start, undoes it in reverse.
 */
export async function openHost(
  options: HostOptions,
  serve: (dot: Host) => unknown,
): Promise<() => Promise<void>> {
  const { natsUrl, extendBoard } = options

  const board = createBoard().add(log)
  const { dispose } = await board.plugin(async function server(dot) {
    await extendBoard?.(dot)
    await dot.add(features(options))
    await dot.add(samples)
    if (natsUrl) await (await import("./share.js")).share(dot, natsUrl)
    await serve(dot)
  })
  return dispose
}
