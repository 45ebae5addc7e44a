// Imported once for each listener. Closures of one function share their compiled code, which the
// engine would inline into an emitter's loop; the listeners of a real program do not.
import { payload, tally, type Payload } from "./tally.js"

/** For emitters that pass the payload first. */
export function first(arg: Payload): void {
  tally.total += arg.amount
}

/** For emitters that pass the props first. */
export function second(_prop: unknown, arg: unknown): void {
  tally.total += (arg as Payload).amount
}

/** For emits whose argument may be of any kind, or missing. */
export function anyForm(): void {
  tally.total += payload.amount
}

/** Like `first`, as an async function. */
export async function firstAsync(arg: Payload): Promise<void> {
  tally.total += arg.amount
}

/** Like `second`, as an async function. */
export async function secondAsync(_prop: unknown, arg: unknown): Promise<void> {
  tally.total += (arg as Payload).amount
}
