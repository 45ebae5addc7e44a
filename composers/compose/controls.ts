import type { Dot, Signal } from "../../kernel/index.js"
import { instanceState } from "./instance.js"
import { own } from "./own.js"

/** On a signal, the key of the controls that `dot.with` gave its emit. */
export const CONTROLS = Symbol.for("dotwire.controls")

/** The controls of one emit, as their composers have read them. */
export type Controls = Readonly<Record<string, unknown>>

/** The signal of an emit that may have controls. */
export type ControlledSignal = Signal & { [CONTROLS]?: Controls }

/** Checks what was given for a control, and returns it in the form that emits will carry. */
export type ControlReader = (value: unknown) => unknown

/** The controls that the composers of an instance take. */
export const controlReadersOf = (dot: Dot): Map<string, ControlReader> =>
  instanceState(dot, "controlReaders", () => new Map<string, ControlReader>())

/** Lets `dot.with` accept these controls until `dot`'s plugin is disposed. */
export function takeControls(dot: Dot, readers: Record<string, ControlReader>): void {
  const taken = controlReadersOf(dot)
  for (const [name, reader] of Object.entries(readers)) {
    own(dot, () => taken.delete(name))
    taken.set(name, reader)
  }
}

/** Gives the controls of an emit, if it has any. */
export const controlsOf = <Known = Controls>(signal: Signal | undefined): Known | undefined =>
  (signal as ControlledSignal | undefined)?.[CONTROLS] as Known | undefined
