import type { Subscription } from "../../../kernel/index.js"
import { blame, pluginOf } from "../../compose/index.js"
import { dotError } from "../../util/errors.js"
import { neededOf } from "./quorum.js"
import type { Quorum } from "./types.js"

/** How one listener ended. */
export type Outcome = PromiseSettledResult<unknown> & { plugin?: string }

/** What a tally is for. */
export interface Rules {
  /** The path of the emit, for messages. */
  path: string
  /** Whether the emitter gets every outcome, failures included. */
  gathers: boolean
  quorum: Quorum | undefined
  /** Takes each failure that the emitter will not get. */
  report(error: unknown): void
}

/** Follows the listeners of one emit until it is decided. */
export interface Tally extends Readonly<Pick<Rules, "gathers" | "quorum">> {
  /** Tells it the listeners of the emit. */
  expect(listeners: readonly Subscription[]): void
  /** Notes how a listener ended or, without an outcome, that it was skipped. The first note counts. */
  note(listener: Subscription, outcome?: Outcome, thrown?: boolean): void
  /** Resolves to the outcomes so far, in order, once all have ended or the quorum is reached. */
  decide(): Promise<Outcome[]>
  /** Decides now, with this failure for each listener that has not ended, unless it has a quorum. */
  expire(reason: unknown): boolean
}

const reasonsOf = (outcomes: Outcome[]): unknown[] =>
  outcomes.flatMap((outcome) => (outcome.status === "rejected" ? [outcome.reason] : []))

/** Makes the tally of one emit. */
export function createTally({ path, gathers, quorum, report }: Rules): Tally {
  const outcomes = new Map<Subscription, Outcome | undefined>()
  const open = new Set<Subscription>()
  // Only the main phase counts towards a quorum, and none is reached before its guards have ended.
  const counts = { open: 0, ended: 0, agreed: 0, guards: 0 }
  let refusal: PromiseRejectedResult | undefined
  let answer: { resolve(outcomes: Outcome[]): void; reject(error: unknown): void } | undefined
  let decided = false

  const close = (): Outcome[] => {
    decided = true
    for (const [listener, outcome] of outcomes) {
      const plugin = pluginOf(listener.dot)
      if (outcome && plugin) blame(outcome, plugin).plugin = plugin
    }

    return [...outcomes.values()].filter((outcome) => !!outcome)
  }

  const judge = (): void => {
    if (!answer || decided) return
    if (!quorum) return open.size ? undefined : answer.resolve(close())

    if (refusal) {
      reasonsOf(close().filter((outcome) => outcome !== refusal)).forEach(report)
      return answer.reject(refusal.reason)
    }
    if (counts.guards) return

    const total = counts.open + counts.ended
    const needed = neededOf(quorum, total)
    if (counts.agreed >= needed) {
      const ended = close()
      if (!gathers) reasonsOf(ended).forEach(report)
      answer.resolve(ended)
    } else if (counts.agreed + counts.open < needed) {
      const errors = reasonsOf(close())
      const message =
        `"${path}" cannot reach its quorum of ${needed} ` +
        `(listeners: ${total}, failed: ${errors.length})`
      answer.reject(dotError("DOT_QUORUM", message, { errors }))
    }
  }

  return {
    gathers,
    quorum,

    expect(listeners) {
      for (const listener of listeners) {
        outcomes.set(listener, undefined)
        open.add(listener)
        if (!listener.taken?.phase) counts.open++
        else if (listener.taken.phase === "before") counts.guards++
      }
    },

    note(listener, outcome, thrown) {
      if (!open.delete(listener)) return
      const failure = outcome?.status === "rejected" ? outcome : undefined
      if (decided) return failure && report(failure.reason)

      const phase = listener.taken?.phase
      outcomes.set(listener, outcome)
      if (!gathers && (thrown || phase === "before")) refusal ??= failure
      if (phase === "before") counts.guards--
      if (!phase) counts.open--
      if (!phase && outcome) {
        counts.ended++
        if (!failure || quorum?.settled) counts.agreed++
      }
      judge()
    },

    decide: () =>
      new Promise((resolve, reject) => {
        answer = { resolve, reject }
        judge()
      }),

    expire(reason) {
      if (quorum || decided || !answer) return false
      for (const listener of open) outcomes.set(listener, { status: "rejected", reason })
      answer.resolve(close())
      return true
    },
  }
}
