import type { Dot, Meta } from "../../../kernel/index.js"
import type { EventName, Typed } from "../../compose/index.js"

type Taken<Api> = Api extends { "~controls"?: infer Found } ? NonNullable<Found> : unknown

/** What `dot.with` takes on an instance. */
type ControlsOf<Api> = (Taken<Api> extends { all: infer All } ? All : unknown) & {
  /** The emitter's own data. Each emit gets a shallow copy, as `signal.meta`. */
  meta?: Meta
}

type DeferringName<Api> = Taken<Api> extends { deferring: infer Names } ? keyof Names : never

type Deferred<Events> = {
  [Name in keyof Events]: Name extends EventName<Events>
    ? Events[Name] extends (...values: infer Values) => infer Value
      ? (...values: Values) => Promise<Awaited<Value>>
      : never
    : Events[Name]
}

type EventsUnder<Events, Api, Given> = [Given[DeferringName<Api> & keyof Given]] extends [
  false | undefined,
]
  ? Events
  : Deferred<Events>

/** What `meta` adds to an instance. */
export interface MetaApi {
  /**
   * Gives an emitter whose emits carry this metadata and these controls. It can be kept, and
   * chained: `meta` is merged, and a later control replaces an earlier one.
   */
  with<Events, Api, Options, const Given extends ControlsOf<Api>>(
    this: Typed<Events, Api, Options>,
    controls: Given & Record<Exclude<keyof Given, keyof ControlsOf<Api>>, never>,
  ): Dot<EventsUnder<Events, Api, Given>, Api, Options>
}
