import type * as listener from "./listener.js"

/** One listener, in each form that an emitter may call. */
export type Listener = typeof listener

/** The names that every emitter gets in rotation. */
// prettier-ignore
export const names = [
  "open", "close", "save", "load", "start", "stop", "change", "select",
  "insert", "remove", "focus", "blur", "submit", "reset", "resize", "scroll",
]

/** Gives the name whose turn it is. */
export const nameAt = (index: number): string => names[index & 15]!

/** Loads listeners that share no code. */
export const loadListeners = (count: number): Promise<Listener[]> =>
  Promise.all(
    Array.from(
      { length: count },
      (_, index) => import(`./listener.js?${index}`) as Promise<Listener>,
    ),
  )

/** Calls `add` with `count` different listeners for each name. */
export async function listen(
  count: number,
  add: (name: string, listener: Listener) => unknown,
): Promise<void> {
  const listeners = await loadListeners(count * names.length)
  listeners.forEach((each, index) => add(nameAt(index), each))
}
