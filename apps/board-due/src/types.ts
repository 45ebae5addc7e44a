import type { BoardEvents, Entry } from "@dotwire/ssr-demo/board"
import type { Dot } from "dotwire"
import type { ArgsApi } from "dotwire/args"
import type { MiddlewareApi } from "dotwire/middleware"

/** A task that has a due date. */
export interface DueTask extends Pick<Entry, "id" | "title" | "column"> {
  due: string
}

/** The events that this plugin adds. */
export interface DueEvents {
  /** Without `due`, the task has none any more. */
  setDue: (arg: { id: string; due?: string }) => Promise<void>
  /** Lists the tasks that have a date, earliest first. */
  listDue: () => Promise<DueTask[]>
}

/** What its commands ask of an instance. */
export type Program = Dot<BoardEvents & DueEvents, ArgsApi & MiddlewareApi>
