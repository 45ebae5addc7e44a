import type { Task, Tasks } from "./types.js"

/** Makes an id. It is random, since processes that cannot ask each other make them too. */
export const createId = (): string =>
  Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => (byte % 36).toString(36)).join("")

/** The error for an id that no task has. */
export class UnknownTask extends Error {
  constructor(id: string) {
    super(`There is no task ${JSON.stringify(id)}`)
  }
}

/** Gives the task of an id, or throws `UnknownTask`. */
export function taskOf(tasks: Tasks, id: string): Task {
  if (!Object.hasOwn(tasks, id)) throw new UnknownTask(id)
  return tasks[id]!
}
