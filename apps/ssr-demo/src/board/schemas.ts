// What a task may be. These messages are what people read beside a field or in a terminal.
import * as v from "valibot"
import { columns } from "./columns.js"

const ID = /^[a-z0-9]{1,8}$/
const ID_RULE = "An id is 1 to 8 small letters or digits"
const MOST_IMPORTED = 10_000

const fields = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, ({ expected, path }) => {
    if (expected === "never") return "There is no such field"
    return path || expected !== "Object" ? "This is missing" : "Expected an object"
  })

const title = v.pipe(
  v.string("A title is text"),
  v.transform((text) => text.replace(/\s+/g, " ").trim()),
  v.nonEmpty("Give the task a title"),
  v.maxLength(200, "Keep the title to 200 characters"),
  v.regex(/^\P{Cc}*$/u, "A title cannot hold control characters"),
)

const notes = v.pipe(
  v.string("Notes are text"),
  v.transform((text) => text.replace(/\r\n?/g, "\n").trim()),
  v.maxLength(5000, "Keep the notes to 5,000 characters"),
  v.regex(/^[\P{Cc}\n\t]*$/u, "Notes cannot hold control characters"),
)

const column = v.picklist(columns, `A column is one of ${columns.join(", ")}`)

const TIME_RULE = "A time is written like 2030-01-31T09:00:00Z"
const created = v.pipe(
  v.string(TIME_RULE),
  v.isoTimestamp(TIME_RULE),
  v.check((text) => !Number.isNaN(Date.parse(text)), TIME_RULE),
  // `Date` would make 2 March of 30 February.
  v.check((text) => new Date(text.slice(0, 10)).getUTCDate() === +text.slice(8, 10), TIME_RULE),
  v.transform((text) => new Date(text).toISOString()),
)

const task = fields({ title, notes, column, position: v.pipe(v.number(), v.finite()), created })

/** The argument of `addTask`. */
export const newTask = fields({ title, notes: v.optional(notes), column: v.optional(column) })

/** The argument of `editTask`. What it leaves out stays as it is. */
export const taskEdit = fields({ id: v.string(), ...newTask.entries, title: v.optional(title) })

/** The argument of `moveTask`. Without `before`, the task goes to the end of the column. */
export const taskMove = fields({ id: v.string(), column, before: v.optional(v.string()) })

/** The argument of `importTasks`. */
export const taskImport = fields({
  tasks: v.pipe(
    v.custom<unknown[]>(Array.isArray, "Expected a list of tasks"),
    v.maxLength(MOST_IMPORTED, "Import at most 10,000 tasks at a time"),
    v.array(
      fields({
        id: v.optional(v.pipe(v.string(ID_RULE), v.regex(ID, ID_RULE))),
        ...newTask.entries,
        created: v.optional(created),
      }),
    ),
    v.check((tasks) => {
      const ids = tasks.flatMap(({ id }) => id ?? [])
      return new Set(ids).size === ids.length
    }, "Two tasks have the same id"),
  ),
})

/** What the data file holds. */
export const savedBoard = fields({
  tasks: v.pipe(
    // `record` alone would take a list, and drop a key such as "constructor" without a word.
    v.custom<Record<string, unknown>>(
      (tasks) => !Array.isArray(tasks) && Object.keys(tasks ?? {}).every((id) => ID.test(id)),
      `Expected tasks by their ids. ${ID_RULE}`,
    ),
    v.record(v.string(), task),
  ),
  /** Whether the first start, which brings the samples, is over. */
  started: v.boolean(),
  /** Kept by `sync`, to tell which server's copy is the newest. */
  clock: v.number(),
})

/** A task as it is stored, under its id. */
export type Task = v.InferOutput<typeof task>
