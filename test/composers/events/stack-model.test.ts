import fc from "fast-check"
import { expect, test } from "vitest"
import { isTarget, keysOf, stackPlan, startsWith, stepsOf } from "../../support/stack-plans.js"
import { playStack, runStack } from "../../support/stacks.js"

// Random stacks of composers run random emits, and the manual's rules are checked on what happened.
// RUNS sets the number of stacks, and SEED which they are.

const numRuns = Number(process.env.RUNS ?? 1000)

const rules = new Map<string, (run: any) => unknown>()

function select(log: any[], wanted: object) {
  const keys = Object.keys(wanted)
  return log.filter((entry) => keys.every((key) => entry[key] === wanted[key]))
}

const has = (log: any[], wanted: object) => select(log, wanted).length > 0

const isDisturbed = (log) => has(log, { type: "disposed" }) || has(log, { type: "closed" })

const isSmooth = (log, id) =>
  !has(log, { type: "failed", id }) &&
  !has(log, { type: "refused", id }) &&
  !log.some(({ type, part }) => type === "failed" && part.kind === "load")

// The listener that every instance has for all of its emits.
const isWitness = ({ part }) => !part.owner && !part.path

const retries = (plan) => plan.parts.filter((part) => part.does === "retry")

const isRemoved = (log, part) =>
  select(log, { type: "disposed", place: part.place }).some(
    (entry) => entry.part === part || (entry.part.kind === "load" && part.owner === "lazy"),
  )

// Whether a part's path is a start of the emit's, as both are written.
const covers = (part, emit) => startsWith(keysOf(emit.path), keysOf(part.path))

// Whether it may be, under some reading of their dots.
const mayCover = (part, emit) => startsWith(stepsOf(emit.path), stepsOf(part.path))

// The same for an emit, which a moderator may send further down.
const mayMeet = (plan) => (part, emit) =>
  mayCover(part, emit) || (has(plan.parts, { kind: "moderate" }) && mayCover(emit, part))

const FAMILY = ["root", "child", "grandchild"]

/** The instances that an emit gets to, if it goes no further from those that `stop` it. */
function reach({ plan }, emit, isPiped, stop: string[] = []) {
  const index = FAMILY.indexOf(emit.place)
  const family = { bubble: FAMILY.slice(0, index + 1).reverse(), broadcast: FAMILY.slice(index) }
  const way = index < 0 ? [] : (family[emit.way] ?? [])

  const reached = new Set<string>([emit.place])
  for (const place of reached) {
    if (stop.includes(place)) continue
    const following = way.includes(place) && way[way.indexOf(place) + 1]
    if (following) reached.add(following)
    for (const pipe of select(plan.parts, { kind: "pipe", place })) {
      if (isPiped(pipe, emit)) reached.add(pipe.target)
    }
  }
  return [...reached]
}

rules.set("a failure reaches exactly one place", ({ log, pending }) => {
  const failures = select(log, { type: "failed" })
  for (const { message, part } of failures) {
    const receivers = select(log, { type: "received", message }).map(({ by }) => by)
    // A failed load is the failure of each emit that waited for it.
    if (part.kind !== "load") expect(receivers, message).toHaveLength(1)
    else if (!isDisturbed(log)) expect(receivers, message).not.toEqual([])
  }

  const known = failures.map(({ message }) => message)
  if (isDisturbed(log)) known.push("DOT_DISPOSED")
  for (const { message } of select(log, { type: "received" })) expect(known).toContain(message)
  expect(pending).toBe(0)
})

rules.set("no failure gets past a dot.catch that covers it", ({ plan, log, emits }) => {
  for (const handler of select(plan.parts, { kind: "catch", does: "handle" })) {
    const { place } = handler
    if (isRemoved(log, handler) || has(log, { type: "closed", place })) continue

    for (const { id, message, part } of select(log, { type: "failed", place })) {
      // The load of a plugin that was withdrawn is no longer any emit's.
      const coversLoads =
        handler.owner !== "lazy" && ["", "a"].includes(handler.path) && !isDisturbed(log)
      if (part.kind === "load" ? !coversLoads : !covers(handler, emits[id])) continue
      for (const { by } of select(log, { type: "received", message })) {
        expect(["catch", "middleware", "retry"], message).toContain(by)
      }
    }
  }
})

rules.set("a retry meets a lasting failure again", ({ log }) => {
  if (isDisturbed(log)) return
  for (const { part, id } of select(log, { type: "failed" })) {
    if (part.kind === "load" || part.does === "failOnce") continue
    const { message } = select(log, { type: "failed", part, id }).at(-1)
    expect(select(log, { type: "received", by: "retry", message })).toEqual([])
  }
})

rules.set("a refused emit is neither heard, forwarded, recorded nor replayed", (run) => {
  const { plan, log, emits } = run
  for (const emit of emits) {
    const { id } = emit
    // Once a part is gone, a retry may get through.
    const lasts = ({ part }) => !(isRemoved(log, part) && retries(plan).length)
    const placesOf = (entries) => entries.map(({ place }) => place)
    const freezes = select(plan.parts, { kind: "freeze" })
    const refusing = [
      ...placesOf(select(log, { type: "refused", id }).filter(lasts)),
      ...placesOf(freezes.filter((part) => covers(part, emit) && !isRemoved(log, part))),
    ]
    // The listeners before one that throws have heard the emit.
    const stopping = [...refusing, ...placesOf(select(log, { type: "stopped", id }).filter(lasts))]
    const reached = reach(run, emit, mayMeet(plan), stopping)

    const entries = select(log, { id })
    // An emit that is under way with no guard ahead is replayed, though a listener may yet throw.
    const isYetToThrow = (place, time) =>
      entries.findIndex((entry) => entry.type === "stopped" && entry.place === place) > time &&
      !refusing.includes(place) &&
      select(entries, { type: "stopped", place }).every(({ part }) => part.phase !== "before")

    const isWrong = ({ type, place, part }, time) =>
      !reached.includes(place) ||
      (type === "recorded" && stopping.includes(place)) ||
      (type === "replayed" && stopping.includes(place) && !isYetToThrow(place, time)) ||
      (type === "heard" && part.phase !== "before" && refusing.includes(place))
    expect(entries.filter(isWrong)).toEqual([])
  }
})

rules.set("an emit that nothing stops is heard and recorded once wherever it leads", (run) => {
  const { plan, log, emits } = run
  for (const emit of emits) {
    const { id, place } = emit
    expect(select(log, { type: "recorded", id, place }).length).toBeLessThan(2)

    const frozen = select(plan.parts, { kind: "freeze" }).some((part) => mayMeet(plan)(part, emit))
    if (frozen || isDisturbed(log) || !isSmooth(log, id)) continue
    for (const place of reach(run, emit, covers)) {
      const witnessed = select(log, { type: "heard", id, place }).filter(isWitness)
      expect(witnessed, `emit ${id} at ${place}`).toHaveLength(1)
      expect(select(log, { type: "recorded", id, place })).toHaveLength(1)
    }
  }
})

rules.set("a guard covers every way to a listener below it", ({ plan, log }) => {
  for (const guard of plan.parts.filter(({ kind }) => kind === "guard" || kind === "freeze")) {
    const removal = log.findIndex((entry) => isRemoved([entry], guard))
    const guarded = removal < 0 ? log : log.slice(0, removal)
    const passed = select(guarded, { type: "heard", place: guard.place })
      .filter(({ id }) => guard.kind === "freeze" || isTarget(guard, id))
      .filter(({ part }) => part.phase !== "before" && mayCover(guard, part))
    expect(passed).toEqual([])
  }
})

rules.set("a listener hears nothing once its plugin or namespace is gone", ({ log }) => {
  log.forEach((end, time) => {
    if (end.type !== "disposed" && end.type !== "closed") return
    const later = select(log.slice(time), { type: "heard", place: end.place })
    expect(later.filter(({ part }) => end.type === "closed" || isRemoved([end], part))).toEqual([])
  })
})

rules.set("playing a recording to the same app gives the same listener calls", async (run) => {
  const { plan, log, emits } = run
  const place = emits[0]?.place
  const lines = select(log, { type: "recorded", place })
  if (!lines.length || isDisturbed(log)) return
  const played = await playStack(
    plan,
    place,
    lines.map(({ line }) => line),
  )

  const callsIn = (log, wanted) =>
    select(log, { type: "heard", ...wanted })
      .map(({ place, part, call }) => `${place} ${plan.parts.indexOf(part)} ${call}`)
      .sort()
  const hasLazy = has(plan.parts, { owner: "lazy" })

  for (const { id } of lines) {
    const emit = emits[id]
    // A line does not say how its emit came, nor whether it waited for a load. Those decide
    // where else it goes, and what a failure stops.
    if (emit.place === place && ["call", "meta"].includes(emit.way) && !hasLazy) {
      expect(callsIn(played, { id })).toEqual(callsIn(log, { id }))
    } else if (isSmooth(log, id) && isSmooth(played, id)) {
      expect(callsIn(played, { id, place })).toEqual(callsIn(log, { id, place }))
    }
  }
})

test("random stacks keep every rule", { timeout: 60_000 + numRuns * 50 }, async () => {
  const property = fc.asyncProperty(stackPlan, async (plan) => {
    const run = await runStack(plan)
    for (const [rule, check] of rules) {
      try {
        await check(run)
      } catch (cause) {
        throw new Error(`Broken rule: ${rule}`, { cause })
      }
    }
  })
  await fc.assert(property, { numRuns })
})
