import type { EmitArguments } from "../../kernel/call-types.js"
import type { EmitResult, IfOpen, PathPart, ValueOf } from "../../kernel/event-types.js"
import type { EmitStart, ListenRest, ListenStart, Typed } from "../../kernel/types.js"

/** A method that is called as an emit is, and has its result: `(event, ...props, arg)`. */
export interface EmitMethod {
  <Events>(this: Typed<Events, unknown, unknown> & IfOpen<Events, unknown, never>): unknown
  <Events, const Path = unknown, Props extends PathPart[] = [], Boxed = never>(
    this: Typed<Events, unknown, unknown>,
    event: EmitStart<Events, Path>,
    ...rest: EmitArguments<Events, Path, Props, Boxed>
  ): EmitResult<ValueOf<Events, Path>>
}

/** A method that is called as `on` is: `(...path, listener, options?)`. */
export interface ListenMethod {
  <
    Events,
    Api,
    Options,
    const Path = unknown,
    Props extends PathPart[] = [],
    Before = unknown,
    Last = unknown,
  >(
    this: Typed<Events, Api, Options>,
    event: ListenStart<Events, Api, Options, Path>,
    ...rest: ListenRest<Events, Api, Options, Path, Props, Before, Last>
  ): () => void
}
