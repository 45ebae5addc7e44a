import type { EventParameter, Infer, PathPart } from "../../compose/index.js"

/** The only parameter of a method that takes a path or options. */
export type PathOrOptions<Events, Path, Options> = EventParameter<
  Events,
  Path,
  object | undefined,
  Options | undefined
>

interface Lasts<Options> {
  prop: PathPart
  options: Options
  either: PathPart | Options
}

/** The parameters of that method after the start of a path: props, then perhaps options. */
export type PropsAndOptions<
  Props extends PathPart[],
  Last,
  Options,
> = number extends Props["length"]
  ? PathPart[] | [...PathPart[], Options]
  : [
      ...Props,
      last:
        | Infer<Last>
        | Lasts<Options>[Last extends PathPart
            ? "prop"
            : unknown extends Last
              ? "either"
              : "options"],
    ]
