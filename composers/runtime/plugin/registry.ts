import type { Dot } from "../../../kernel/index.js"
import { instanceState, type Owner } from "../../compose/index.js"

/** The plugins of an instance that are not disposed, each with whether its set-up has finished. */
export const pluginsOf = (dot: Dot): Map<Owner, { ready: boolean }> =>
  instanceState(dot, "plugins", () => new Map<Owner, { ready: boolean }>())
