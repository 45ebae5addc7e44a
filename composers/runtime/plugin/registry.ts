import type { Dot } from "../../../kernel/index.js"
import { instanceState } from "../../shared/instance.js"
import type { Owner } from "../composer/own.js"

/** The plugins of an instance that are not disposed, each with whether its set-up has finished. */
export const pluginsOf = (dot: Dot): Map<Owner, { ready: boolean }> =>
  instanceState(dot, "plugins", () => new Map<Owner, { ready: boolean }>())
