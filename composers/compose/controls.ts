import type { Dot, Signal } from "../../kernel/index.js"
import { checkOptions } from "../util/checks.js"
import { dotError } from "../util/errors.js"
import { readRecord } from "./emit-record.js"
import { inheritanceOf } from "./inheritance.js"
import { instanceState } from "./instance.js"
import { own, type AnyDot } from "./own.js"

type Controls = Record<string, unknown>
type Reader = (value: unknown) => unknown

const readersOf = (dot: Dot): Map<string, Reader> =>
  instanceState(dot, "controls", () => new Map<string, Reader>([["meta", (value) => value]]))

/**
 * Lets `dot.with` take these controls until `dot`'s plugin is disposed. Each function checks what
 * was given, and returns it in the form that emits will carry.
 */
export function takeControls(dot: AnyDot, readers: Record<string, Reader>): void {
  const taken = readersOf(dot as Dot)
  inheritanceOf(dot as Dot).needed = "always"
  for (const [name, reader] of Object.entries(readers)) {
    if (taken.has(name)) throw dotError("DOT_NAME_TAKEN", `The control "${name}" is taken`)
    own(dot, () => taken.delete(name))
    taken.set(name, reader)
  }
}

/** Checks what `dot.with` was given, by the composers that take it. Gives the controls, if any. */
export function readControls(dot: Dot, given: Controls): Controls | undefined {
  if (typeof given !== "object" || !given) checkOptions("with", given, [])
  let controls: Controls | undefined
  for (const name of Object.keys(given)) {
    if (name === "meta") continue
    const readers = readersOf(dot)
    if (!readers.has(name)) checkOptions("with", given, [...readers.keys()])
    controls ??= {}
    controls[name] = given[name] === undefined ? undefined : readers.get(name)!(given[name])
  }
  return controls
}

/** Gives the controls of an emit, if it has any. */
export const controlsOf = <Known = Readonly<Controls>>(
  signal: Pick<Signal, "meta"> | undefined,
): Known | undefined => readRecord(signal).controls as Known | undefined
