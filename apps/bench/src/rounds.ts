import { execFile } from "node:child_process"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { promisify } from "node:util"
import { programPath } from "./child.js"
import type { Effort, Row } from "./row.js"

/** A row with the figure of each round, by contender. */
export interface Result {
  readonly row: Row
  readonly figures: ReadonlyMap<string, readonly number[]>
}

async function runContender(row: Row, contender: string, effort: Effort): Promise<number> {
  // Sockets and message files of one run must not meet those of another.
  const folder = mkdtempSync(join(tmpdir(), "bench-"))
  try {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ["--expose-gc", programPath("contender"), row.name, contender, JSON.stringify(effort)],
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

/** Runs each contender once a round, in a new process. Each round starts with another one. */
export async function runRow(row: Row, rounds: number, effort: Effort): Promise<Result> {
  const names = Object.keys(row.contenders)
  const figures = new Map(names.map((name) => [name, [] as number[]]))

  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length]!
      figures.get(name)!.push(await runContender(row, name, effort))
    }
  }
  return { row, figures }
}
