import type { Dot, Prop, Signal } from "../../../kernel/index.js"
import { controlsOf, createSignal } from "../../compose/index.js"
import type { Outcome, Tally } from "./tally.js"

/** Filled in when the emit reaches its listeners, and again if a middleware retries it. */
export interface Gathering {
  tally?: Tally
  outcomes?: Promise<Outcome[]>
}

/** Gives what `gather` waits for, if it made this emit. */
export const gatheringOf = (signal: Signal | undefined): Gathering | undefined =>
  controlsOf<{ "~gathering"?: Gathering }>(signal)?.["~gathering"]

/** Emits, and resolves to the outcomes of the listeners. */
export async function gather(
  caller: Dot,
  event: string | undefined,
  prop: Prop,
  arg: unknown,
): Promise<Outcome[]> {
  const gathering: Gathering = {}
  const signal = createSignal({ controls: { "~gathering": gathering } })
  let value: unknown
  try {
    value = await caller.core.emit(event, prop, arg, undefined, signal)
  } catch (reason) {
    // What fails once the listeners have run, as a pipe may, must not cost their outcomes.
    if (!gathering.outcomes || gathering.tally!.quorum) throw reason
    return [...(await gathering.outcomes), { status: "rejected", reason }]
  }

  // Where a middleware, moderator or handler answered in the listeners' place, that is the outcome.
  const answer = (): Outcome[] => (value === undefined ? [] : [{ status: "fulfilled", value }])
  return gathering.outcomes?.catch(answer) ?? answer()
}
