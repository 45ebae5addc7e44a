import type { Dot } from "../../../kernel/index.js"
import type { SettleApi } from "../../runtime/settle/index.js"
import type { Path } from "../../state/path/index.js"
import type { ResponseParts, WebApi } from "../controller/index.js"
import type { Child } from "../el/internal.js"

/** What `setup` is told of its request. */
export interface RequestContext {
  readonly request: Request
  readonly url: URL
  /** Headers may be added until the response starts. */
  readonly response: ResponseParts
  /** This request's nonce, if the option is on. */
  readonly nonce: string | undefined
}

/** Adds an app's composers to the instance of one request. It may be async. */
export type Setup<Events> = (
  dot: Dot<Events, WebApi & SettleApi>,
  context: RequestContext,
) => unknown

/** A status with which the handler itself may answer. */
export type ErrorStatus = 400 | 405 | 413 | 500

/** A page without `head` or state. A function may also give a `Response`, or nothing for plain text. */
export type ErrorPage = Child | ((request: Request, status: ErrorStatus) => Child | Response)

type ErrorPages = { readonly [Status in ErrorStatus]?: ErrorPage }

/** The options of `createHandler`. */
export interface HandlerOptions {
  /** What every page has in its `<head>`, such as a style sheet and a script. Default: nothing. */
  head?: Child
  /** The store paths for the browser. `false` embeds no state at all. Default `true`: the store. */
  embed?: boolean | readonly Path[] | undefined
  /** Milliseconds for a whole request. Default 10,000. */
  timeout?: number | undefined
  /** The most renders of a page whose views start events. Default 10. */
  limit?: number | undefined
  /** The largest form that is read. Default 1,048,576. */
  maxBytes?: number | undefined
  /** Sends the shell first, and each view with `until` when its event ends. Default `false`. */
  stream?: boolean | ((request: Request) => boolean) | undefined
  /** Puts a nonce on each `<script>` and `<style>`: a random one, or yours. Default `false`. */
  nonce?: boolean | ((request: Request) => string) | undefined
  /** The page of a 500, or pages by their status. Default: plain text, such as "Bad Request". */
  errorPage?: ErrorPage | ErrorPages
  /** Takes every failure, with the path of its event. Default: `console.error`. */
  onError?: ((error: unknown, path: string, request: Request) => void) | undefined
}

/** The options with their defaults filled in, and the paths read. */
export type Settings = Required<Omit<HandlerOptions, "embed" | "errorPage">> & {
  embed: boolean | string[][]
  errorPages: ErrorPages
}

/** A server in the form that Hono, Deno, Bun and workers take. */
export type Handler = (request: Request) => Promise<Response>
