import { execFile } from "node:child_process"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { promisify } from "node:util"
import { programPath } from "./child.js"
import type { Effort, Row } from "./row.js"

/** A row with the figure of each round, by contender. */
export interface Result {
  readonly row: Row
  readonly figures: ReadonlyMap<string, readonly number[]>
}

async function runContender(
  row: Row,
  contender: string,
  effort: Effort,
  program: string,
): Promise<number> {
  // Sockets and message files of one run must not meet those of another.
  const folder = mkdtempSync(join(tmpdir(), "bench-"))
  try {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ["--expose-gc", program, row.name, contender, JSON.stringify(effort)],
      {
        env: { ...process.env, NODE_ENV: "production", TMPDIR: folder },
        timeout: 120_000 + effort.duration * 20,
      },
    )
    const figure = Number(stdout)
    if (!(figure > 0)) throw new Error(`${contender} gave no figure in ${row.name}: ${stdout}`)
    return figure
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

async function hasRow(checkout: string, { name }: Row): Promise<boolean> {
  const list = pathToFileURL(join(checkout, "apps/bench/dist/rows/index.js"))
  const { rows } = (await import(list.href)) as { rows: Row[] }
  return rows.some((row) => row.name === name)
}

/** Names a contender as it runs in the other checkout. */
export const otherOf = (name: string): string => `${name}, other checkout`

/**
 * Runs each contender once a round, in a new process. Each round starts with another one. With
 * `other`, a checkout's folder, the first contender also runs there, if that has the row.
 */
export async function runRow(
  row: Row,
  rounds: number,
  effort: Effort,
  other?: string,
): Promise<Result> {
  const turns = Object.keys(row.contenders).map((name) => ({
    name,
    contender: name,
    program: programPath("contender"),
    effort,
  }))
  if (other && (row.measuresOther || (await hasRow(other, row)))) {
    const first = turns[0]!
    const change = row.measuresOther
      ? { effort: { ...effort, checkout: other } }
      : { program: programPath("contender", other) }
    turns.splice(1, 0, { ...first, ...change, name: otherOf(first.name) })
  }
  const figures = new Map(turns.map(({ name }) => [name, [] as number[]]))

  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < turns.length; turn++) {
      const { name, contender, program, effort } = turns[(round + turn) % turns.length]!
      figures.get(name)!.push(await runContender(row, contender, effort, program))
    }
  }
  return { row, figures }
}
