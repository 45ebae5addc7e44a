import type { Dot, Prop } from "../../../kernel/index.js"
import type { EventName, IfOpen, Typed } from "../../compose/index.js"
import type { Child } from "../el/internal.js"
import type { Checked } from "../view/internal.js"

/** The options of one controller. */
export interface ControllerOptions<Route extends string = string, Layout extends string = string> {
  /**
   * The path that it serves: `"/tasks/:id"`, or `"/files/*"` for all below. `"*"` serves what no
   * other does, with status 404. Default: none, so that only an emit runs it.
   */
  route?: Route | undefined
  /** Default `"GET"`, which also serves `HEAD`. */
  method?: "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS" | undefined
  /** The browser asks the server for its page, even if it has the code. Default `false`. */
  server?: boolean | undefined
  /**
   * The view that stands around its page, or a list of them from the outermost in. Each gets
   * `{ children }`, and keeps its DOM and state while pages share it. Default: none.
   */
  layout?: Layout | readonly Layout[] | undefined
}

type ParamName<Route> = Route extends `${infer First}/${infer Rest}`
  ? ParamName<First> | ParamName<Rest>
  : Route extends `:${infer Name}`
    ? Name
    : Extract<Route, "*">

/** What the response is to have besides its content. Only a server sends it. */
export interface ResponseParts {
  /** Default 200. A controller that returns a `Response` gives its own. */
  status: number
  /** Added to whatever the controller returns. */
  readonly headers: Headers
}

/** The argument of a controller: one request, link, form or step in history. */
export interface Visit<Route extends string = string> {
  /** Its `signal` aborts when the client leaves, or a later navigation starts. */
  readonly request: Request
  readonly url: URL
  /** The `:name` segments of the route, and `*`, decoded. */
  readonly params: string extends Route ? Record<string, string> : Record<ParamName<Route>, string>
  readonly query: URLSearchParams
  /** The fields of a posted form. Empty for any other request. */
  readonly form: FormData
  readonly response: ResponseParts
}

type Answer = Child | Response

/** What `controller` adds to an instance. */
export interface ControllerApi {
  /**
   * Defines an event that loads data and returns a node or a `Response`. Its name is appended to
   * the props, and need not be in the event map. Returns the undo.
   */
  controller<Events, Api, Options, const Route extends string = string>(
    this: Typed<Events, Api, Options>,
    name: (string & {}) | IfOpen<Events, never, NoInfer<EventName<Events>>>,
    options: ControllerOptions<Route, NoInfer<IfOpen<Events, string, EventName<Events>>>>,
    run: NoInfer<
      (
        prop: Prop,
        visit: Visit<Route>,
        dot: Dot<Events, Api, Options>,
      ) => Checked<Events, Answer | PromiseLike<Answer>>
    >,
  ): () => void
}
