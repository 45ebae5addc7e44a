// Takes the same random steps with and without `hydrate`, and compares the pages after each.
import { setTimeout as sleep } from "node:timers/promises"
import fc from "fast-check"
import type { Browser, Page } from "puppeteer-core"
import { expect, vi } from "vitest"
import { act, align, observe, type Step } from "./in-page.js"
import { startSite } from "./site.js"

type Seen = NonNullable<Awaited<ReturnType<typeof observe>>>

const STARTS = ["/notes/1", "/", "/search?id=1", "/receipt", "/login", "/nowhere"]

// If its document goes meanwhile, a call fails, or in Firefox may never be answered.
const unlessGone = <Value>(call: Promise<Value>) =>
  Promise.race([call.catch(() => undefined), sleep(10_000, undefined, { ref: false })])

async function settled(page: Page, isHydrated: boolean, stamp: number): Promise<Seen> {
  for (const end = Date.now() + 40_000; Date.now() < end; await sleep(15)) {
    const seen = await unlessGone(page.evaluate(observe, isHydrated, stamp))
    if (seen) return seen
  }
  throw new Error(`The ${isHydrated ? "hydrated" : "plain"} page never came to rest`)
}

// A browser asks before it posts again, so no walk returns to the answer of a post or reloads it.
function choose(seen: Seen, answers: boolean[], last: Step | undefined, dice: number[]): Step {
  const [entry, count] = seen.same.entry
  const each = (kind: Step["kind"], list: unknown[]) => list.map((_, index) => ({ kind, index }))
  const moves = (...steps: number[]) =>
    steps
      .filter((index) => entry + index >= 0 && entry + index < count && !answers[entry + index])
      .map((index): Step => ({ kind: "history", index }))
  const links = each("link", seen.links)
  // Browsers differ on whether a form that gets the address of its own page adds an entry.
  const isRepeat = seen.address.split("#")[0] === `/search?id=${seen.fields[0]?.value}`
  // A file may be too large, and then a ping would not stay.
  const hasFile = seen.fields.some(({ name, value }) => name === "file" && value)
  const buttons = (kind: Step["kind"]) =>
    each(kind, isRepeat ? [] : seen.buttons).filter(
      ({ index }) => !hasFile || seen.buttons[index] !== "Ping",
    )
  const hasTyped = last?.kind === "type"

  const groups: [weight: number, steps: Step[]][] = [
    [5, links],
    [hasTyped ? 6 : 1, links.filter(({ index }) => /notes|search/.test(seen.links[index]))],
    [hasTyped ? 2 : 6, each("type", seen.fields)],
    [hasTyped ? 6 : 2, buttons("submit")],
    [1, buttons("double")],
    [2, [300, 900].map((index) => ({ kind: "scroll", index }))],
    [4, moves(-1, -1, -2)],
    [2, moves(1)],
    [1, answers[entry] ? [] : [{ kind: "reload", index: 0 }]],
  ]
  const weighted = groups.flatMap(([weight, steps]) => Array(steps.length && weight).fill(steps))
  const steps = weighted[dice[0] % weighted.length]
  return steps[dice[1] % steps.length]
}

/** Walks the app, and fails at the first difference that the manual does not list. */
export async function walk(
  browser: Browser,
  scripts: Record<string, string>,
  seed: number,
  length: number,
) {
  const sites = await Promise.all([startSite(), startSite(scripts)])
  const contexts = await Promise.all(sites.map(() => browser.createBrowserContext()))
  const dice = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: length * 2 })
  const start = STARTS[seed % STARTS.length]
  const trail = [`seed ${seed}: ${start}`]
  const answers: boolean[] = []
  const failed = new Set<number>()

  try {
    const pages = await Promise.all(contexts.map((context) => context.newPage()))
    const onBoth = <Value>(work: (page: Page, side: number) => Promise<Value>) =>
      Promise.all(pages.map(work))
    await onBoth((page, side) => page.goto(sites[side].url + start))
    let [before] = await onBoth((page, side) => settled(page, !!side, 0))
    let step: Step | undefined

    for (let stamp = 1; stamp <= length; stamp++) {
      step = choose(before, answers, step, dice.splice(0, 2))
      const { kind, index } = step
      const isForm = kind === "submit" || kind === "double"
      const label = kind === "link" ? before.links[index] : isForm ? before.buttons[index] : index
      const runs = sites[0].runs.length
      trail.push(`${kind} ${label}`)

      await onBoth((page) => unlessGone(page.evaluate(act, step, stamp)))
      // Nothing in the page tells that a post was answered with 204.
      if (label === "Ping") await vi.waitUntil(() => sites[0].runs.length > runs, 20_000)
      const [plain, hydrated] = await onBoth((page, side) => settled(page, !!side, stamp))
      const [[from], [entry]] = [before.same.entry, plain.same.entry]
      if ((isForm || kind === "link") && label !== "Ping") {
        const isFragment = plain.address.split("#")[0] === before.address.split("#")[0]
        const isKept = kind === "link" && isFragment && plain.address.includes("#")
        answers[entry] = isKept ? answers[from] : isForm && sites[0].isAnswer
        if (isForm && answers[entry]) failed.add(from)
      }

      const expected = structuredClone(plain)
      const pathOf = ({ address }: Seen) => address.split(/[?#]/)[0]
      // A full load would agree too, but no form here needs one.
      expected.isSameDocument = isForm || hydrated.isSameDocument
      // The answer to a post keeps the address of its form.
      if (answers[entry]) expected.address = hydrated.address
      // A form that leads to its own page keeps the scroll position.
      if (isForm && /^(Refuse|Save and stay|Search)$/.test(String(label))) {
        if (pathOf(plain) === pathOf(before)) expected.scroll = before.scroll
      }
      // Fractions of a pixel are rounded either way.
      if (Math.abs(hydrated.scroll - expected.scroll) <= 1) expected.scroll = hydrated.scroll
      // A post that was refused keeps its draft.
      if (label === "Refuse") expected.fields = before.fields
      if (kind === "history" || kind === "reload") {
        // Browsers bring back only a file that is on disk, and no password even after a failed post.
        expected.fields = plain.fields.map((field, at) =>
          field.name === "file" || (field.name === "password" && failed.has(entry))
            ? hydrated.fields[at]
            : field,
        )
      }

      const steps = trail.join(", ")
      expect({ ...hydrated, runs: sites[1].runs }, steps).toEqual({
        ...expected,
        runs: sites[0].runs,
      })
      before = plain
      const placeOf = ({ scroll, fields }: Seen) => JSON.stringify([scroll, fields])
      if (placeOf(plain) !== placeOf(hydrated)) {
        await onBoth((page) => page.evaluate(align, plain.scroll, plain.fields))
        before = await settled(pages[0], false, 0)
      }
    }
  } catch (error) {
    if (error.name !== "AssertionError") error.message += ` (${trail.join(", ")})`
    throw error
  } finally {
    await Promise.all(contexts.map((context) => context.close()))
  }
}
