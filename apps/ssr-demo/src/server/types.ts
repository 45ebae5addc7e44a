import type { LogApi } from "dotwire/log"
import type { PluginApi } from "dotwire/plugin"
import type { RequestContext } from "dotwire/render"
import type { Board } from "../board/types.js"
import type { Page } from "../pages/types.js"

/** The server's one long-lived instance: the board, with a log and plugins. */
export type Host = Board<LogApi & PluginApi>

/** How the board is opened. */
export interface HostOptions {
  /** The folder of the data file. */
  folder: string
  /** The JSON file that lists the plugins to load. Default: none. */
  config?: string
  /** The NATS server through which the board is shared. Default: it is not shared. */
  natsUrl?: string
  /** One more composer for the board. Default: none. */
  extendBoard?: (dot: Host) => unknown
}

/** How pages are served. */
export interface PageOptions {
  /** Milliseconds that a page may take. Default 10,000. */
  timeout?: number
  /** One more composer for the instance of each page. Default: none. */
  extendPage?: (dot: Page, context: RequestContext) => unknown
}

/** How a server is started. */
export interface ServerOptions extends HostOptions, PageOptions {
  /** The port on 127.0.0.1. With 0, a free one is taken. */
  port: number
}
