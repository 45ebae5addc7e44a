import { median } from "./measure.js"
import { otherOf, type Result } from "./rounds.js"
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

// A shared core slows down for seconds at a time. Figures of one round were taken close together, so
// it is their ratios that are compared.
const pairedRatio = (rounds: readonly number[], others?: readonly number[]): number =>
  median(rounds.map((figure, index) => figure / (others?.[index] ?? 1)))

function targetLine({ row, figures }: Result, target: Target): string[] {
  const { of = "dotwire", against, must, aim } = target
  const [best] = against.toSorted(
    (one, other) => median(figures.get(one)!) - median(figures.get(other)!),
  )
  const ratio = pairedRatio(figures.get(of)!, best ? figures.get(best) : undefined)
  const show = best ? asRatio : (value: number): string => withUnit(value, row)
  const judge = (limit?: number): string =>
    limit ? `${show(limit)}: ${ratio <= limit ? "met" : "**missed**"}` : ""

  const peer = against.length > 1 ? `${best}, the best peer` : (best ?? "")
  const compared = of === "dotwire" ? peer : `${of} / ${peer}`
  return [`\`${row.name}\``, compared, show(ratio), judge(must), judge(aim)]
}

// No row may be more than a tenth slower than in the checkout that it is run beside.
function targetsOf({ row, figures }: Result): readonly Target[] {
  const [of] = figures.keys()
  const other = otherOf(of!)
  return figures.has(other) ? [...row.targets, { of, against: [other], must: 1.1 }] : row.targets
}

function figureLines({ row, figures }: Result): string[][] {
  const [first] = figures.values()
  return [...figures].map(([name, rounds]) => [
    rounds === first ? `\`${row.name}\`: ${row.title}` : "",
    name,
    withUnit(median(rounds), row),
    `${withUnit(Math.min(...rounds), row)} to ${withUnit(Math.max(...rounds), row)}`,
    round(pairedRatio(rounds, first)),
  ])
}

/** Writes results as two Markdown tables: the targets, and every figure. */
export function report(results: readonly Result[]): string {
  const targets = results.flatMap((result) =>
    targetsOf(result).map((target) => targetLine(result, target)),
  )
  return [
    "## Targets",
    table(["row", "against", "ratio", "must reach", "aim"], targets),
    "## Figures",
    table(["row", "contender", "median", "spread", "ratio"], results.flatMap(figureLines)),
  ].join("\n\n")
}
