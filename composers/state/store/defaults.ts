import { isPlain } from "../../util/objects.js"
import { childOf } from "../path/internal.js"

/** Lays `data` over `defaults`: plain objects merge key by key, any other value of `data` wins. */
export const withDefaults = (defaults: unknown, data: unknown): unknown =>
  data === undefined
    ? defaults
    : data !== defaults && isPlain(defaults) && isPlain(data)
      ? Object.fromEntries(
          Object.keys({ ...defaults, ...data }).map((key) => [
            key,
            withDefaults(childOf(defaults, key), childOf(data, key)),
          ]),
        )
      : data
