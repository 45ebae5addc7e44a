import type { Dot, Prop } from "../../../kernel/index.js"
import type {
  ArgOf,
  EmitArguments,
  EventName,
  IfOpen,
  PathPart,
  Typed,
  ValueOf,
} from "../../compose/index.js"
import type { Child, DotNode } from "../el/internal.js"

/** The options of a view whose data comes late. */
export interface ViewOptions<Event = string> {
  /** The event that loads its data. Default: it waits for none. */
  until?: Event | undefined
  /** What it shows while that event is pending, and if it fails. Default: nothing. */
  fallback?: Child
}

/** The events that can be views: those that are declared to return a node. */
export type ViewName<Events, Result = DotNode> = IfOpen<
  Events,
  string,
  {
    [Name in EventName<Events>]: [ValueOf<Events, [Name]>] extends [Result]
      ? [ValueOf<Events, [Name]>] extends [PromiseLike<unknown>]
        ? never
        : Name
      : never
  }[EventName<Events>]
>

// A view that `dot.lazy` loads gives a promise until its code is there.
type LazyNode = DotNode | Promise<DotNode>

/** What a function may return for `Value`. Without an event map, an emit gives `unknown`. */
export type Checked<Events, Value> = IfOpen<Events, unknown, Value>

// Written as a method so that, without an event map, `arg` can be annotated.
type Draw<Arg, Self, Result> = { draw(prop: Prop, arg: Arg, dot: Self): Result }["draw"]

/** What `view` adds to an instance. */
export interface ViewApi {
  /**
   * Defines an event that returns a node. `draw` runs when that node is drawn, and again when a
   * store path that it read changes. Returns the undo.
   */
  view<Events, Api, Options, const Name extends ViewName<Events, LazyNode>>(
    this: Typed<Events, Api, Options>,
    name: Name,
    draw: NoInfer<Draw<ArgOf<Events, [Name]>, Dot<Events, Api, Options>, Checked<Events, Child>>>,
    options?: NoInfer<ViewOptions<IfOpen<Events, string, EventName<Events>>>>,
  ): () => void
  /** Draws a view into a container, adopting the HTML that is there. Returns the unmount. */
  mount<
    Events,
    Api,
    Options,
    const Name extends ViewName<Events>,
    Props extends PathPart[] = [],
    Boxed = never,
  >(
    this: Typed<Events, Api, Options>,
    container: Element,
    name: Name,
    ...rest: EmitArguments<Events, [Name], Props, Boxed>
  ): () => void
}

/** The props of a view's node. They are all that the browser needs to make that node again. */
export type ViewProps = { name: string; prop: Prop; arg: unknown }

/** The tag of a view's node. */
export interface ViewTag {
  (props: ViewProps): Child
  view: string
  /** There only if the view waits for an event. */
  fallback?: Child
}
