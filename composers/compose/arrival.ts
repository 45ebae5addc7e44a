import type { Signal } from "../../kernel/index.js"

/** On a signal, the key of the link that its emit came by. No frame can hold a symbol. */
export const ARRIVAL = Symbol.for("dotwire.arrival")

/**
 * Gives the marks by which a forwarded copy of an emit still counts as a peer's. Without them, a
 * guard behind a pipe would trust it as local. What only its first instance may handle is left out.
 */
export function arrivalMarks(signal: Signal): object | undefined {
  const arrival = (signal as { [ARRIVAL]?: object })[ARRIVAL]
  return arrival && { [ARRIVAL]: { ...arrival, handle: undefined } }
}
