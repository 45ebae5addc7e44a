import { median } from "./measure.js"
import type { Result } from "./rounds.js"
import type { Row, Target } from "./row.js"

const round = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 })

function withUnit(value: number, { unit = "ns" }: Row): string {
  if (unit === "bytes") return `${round(value)} bytes`
  const step = Math.min(Math.max(Math.floor(Math.log10(value) / 3), 0), 3)
  return `${round(value / 1000 ** step)} ${["ns", "µs", "ms", "s"][step]}`
}

const asRatio = (ratio: number): string =>
  ratio < 1 ? `${round(1 / ratio)}× faster` : ratio > 1 ? `${round(ratio)}× the time` : "level"

function table(head: readonly string[], body: readonly (readonly string[])[]): string {
  const widths = head.map((_, at) => Math.max(...[head, ...body].map((row) => row[at]!.length)))
  return [head, widths.map((width) => "-".repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at]!)).join(" | ")} |`)
    .join("\n")
}

const least = (rounds: readonly number[]): number => Math.min(...rounds)

// A shared core slows down for seconds at a time, and a median may then be of either speed. So the
// verdict goes by each contender's best round, and the ratio of the medians stands beside it.
function targetLine({ row, figures }: Result, target: Target): string[] {
  const { of = "dotwire", against, must, aim } = target
  const roundsOf = (name: string): readonly number[] => figures.get(name)!
  const [best] = against.toSorted((one, other) => least(roundsOf(one)) - least(roundsOf(other)))
  const ratioBy = (pick: typeof least): number =>
    pick(roundsOf(of)) / (best ? pick(roundsOf(best)) : 1)
  const show = best ? asRatio : (value: number): string => withUnit(value, row)
  const judge = (limit?: number): string =>
    limit ? `${show(limit)}: ${ratioBy(least) <= limit ? "met" : "**missed**"}` : ""

  const peer = against.length > 1 ? `${best}, the best peer` : (best ?? "")
  const compared = of === "dotwire" ? peer : `${of} / ${peer}`
  const measured = [median, least].map((pick) => show(ratioBy(pick)))
  return [`\`${row.name}\``, compared, ...measured, judge(must), judge(aim)]
}

function figureLines({ row, figures }: Result): string[][] {
  const [first] = figures.values()
  return [...figures].map(([name, rounds]) => [
    rounds === first ? `\`${row.name}\`: ${row.title}` : "",
    name,
    withUnit(median(rounds), row),
    `${withUnit(least(rounds), row)} to ${withUnit(Math.max(...rounds), row)}`,
    round(median(rounds) / median(first!)),
  ])
}

/** Writes results as two Markdown tables: the targets, and every figure. */
export function report(results: readonly Result[]): string {
  const targets = results.flatMap((result) =>
    result.row.targets.map((target) => targetLine(result, target)),
  )
  return [
    "## Targets",
    table(["row", "against", "medians", "best rounds", "must reach", "aim"], targets),
    "## Figures",
    table(["row", "contender", "median", "spread", "ratio"], results.flatMap(figureLines)),
  ].join("\n\n")
}
