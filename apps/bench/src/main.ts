// Runs the rows that are named, or all, and prints the tables of docs/performance.md.
import { availableParallelism, cpus, loadavg, totalmem } from "node:os"
import { parseArgs } from "node:util"
import { locate, programs } from "./installed.js"
import { report } from "./report.js"
import { runRow, type Result } from "./rounds.js"
import type { Row } from "./row.js"
import { rows } from "./rows/index.js"

const USAGE = `Usage: npm run bench -- [rows] [options]

  --rounds <count>   Processes for each contender (default: 5)
  --duration <ms>    Timed work in each process; 0 only checks the work (default: 400)
  --fastest          Take the fastest of many short batches, for a busy machine
  --beside <folder>  Also run each row's first contender in that built checkout
  --help

A row's first word, such as "emit", chooses all that have it. The rows are:

${rows.map(({ name, title }) => `  ${name.padEnd(19)}${title}`).join("\n")}`

function readCount(name: string, text: string, least: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text)
  throw new Error(`--${name} takes a whole number from ${least}, not "${text}"`)
}

function choose(word: string): Row[] {
  const found = rows.filter(({ name }) => name === word || name.startsWith(`${word}-`))
  if (!found.length) throw new Error(`No row is named "${word}"`)
  return found
}

function readWords() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        rounds: { type: "string", default: "5" },
        duration: { type: "string", default: "400" },
        fastest: { type: "boolean", default: false },
        beside: { type: "string" },
        help: { type: "boolean" },
      },
    })
    return {
      help: values.help,
      beside: values.beside,
      chosen: new Set(positionals.length ? positionals.flatMap(choose) : rows),
      rounds: readCount("rounds", values.rounds, 1),
      effort: { duration: readCount("duration", values.duration, 0), fastest: values.fastest },
    }
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`)
    return process.exit(2)
  }
}

const { help, beside, chosen, rounds, effort } = readWords()
if (help) {
  console.log(USAGE)
  process.exit()
}

const results: Result[] = []
const loads: number[] = []

for (const row of chosen) {
  if (row.needs && !locate(row.needs)) {
    const { setting } = programs[row.needs]
    console.error(`Skipping ${row.name}: install ${row.needs}, or set ${setting} to its path`)
    continue
  }
  console.error(`Running ${row.name}`)
  try {
    results.push(await runRow(row, rounds, effort, beside))
  } catch (error) {
    console.error(`${row.name} failed: ${(error as Error).message}`)
    process.exitCode = 1
  }
  loads.push(loadavg()[0]!)
}

if (results.length) {
  console.log(`${report(results)}

Measured on ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${process.platform} ${process.arch}, Node ${process.versions.node}.
Rounds: ${rounds}. Load average: ${Math.min(...loads).toFixed(1)} to ${Math.max(...loads).toFixed(1)}.`)
}
