import type { Dot, Prop, Signal } from "../../../kernel/index.js"
import { createSignal, readRecord, type EmitRecord } from "../../compose/index.js"

/**
 * Prepares to repeat an emit on other instances. A copy keeps its metadata, its plugin and its link:
 * without that last, a guard there would trust a peer's emit as local. Its controls stay behind.
 */
export function emitOn(
  event: string | undefined,
  prop: Prop,
  signal: Signal,
  controls?: EmitRecord["controls"],
): (target: Dot) => (arg: unknown) => unknown {
  // Listeners may change the array that they get.
  const sent = [...prop]
  return (target) => (arg) => {
    const { owner, passed, arrival, onForward } = readRecord(signal)
    const copy = createSignal({ owner, passed, arrival, controls, onForward })
    onForward?.(target)
    arrival?.visit?.(target)
    return target.core.emit(event, [...sent], arg, signal.meta, copy)
  }
}
