/** The board's columns, from left to right. */
export const columns = ["todo", "doing", "done"] as const

/** The key of a column. */
export type Column = (typeof columns)[number]

/** What people call each column. */
export const columnNames: Record<Column, string> = { todo: "To do", doing: "Doing", done: "Done" }

/** Gives the column that a text is the key of, if any. */
export const findColumn = (key: unknown): Column | undefined =>
  columns.find((column) => column === key)
