import type { Board } from "@dotwire/ssr-demo/board"
import type { ArgsApi } from "dotwire/args"

/** What the commands ask of an instance. */
export type Program = Board<ArgsApi>

/** The argument that names a task. */
export const id = { positional: true, required: true, description: "The task's id" } as const
