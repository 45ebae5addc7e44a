import type { Dot } from "../../../kernel/index.js"
import { instanceState } from "../../compose/index.js"

/** Brings a path in line with where it is saved. Gives its keys, if anything is saved there. */
export type SavedPath = () => Promise<string[] | undefined>

/** Gives the register of the paths that are saved, which a server's state must not overwrite. */
export const savedOf = (dot: Dot): Set<SavedPath> => instanceState(dot, "saved", () => new Set())

/** Gives the paths whose values come from where they are saved. */
export const savedPaths = async (dot: Dot): Promise<string[][]> =>
  (await Promise.all([...savedOf(dot)].map((read) => read()))).filter((keys) => !!keys)
