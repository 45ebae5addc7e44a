import { createReadStream } from "node:fs"
import { typedPath } from "@dotwire/ssr-demo/board"
import { parseJson } from "dotwire/persist"
import type { Program } from "./types.js"

const MAX_BYTES = 32 * 1024 * 1024

async function readBytes(file: string): Promise<Uint8Array> {
  const source = file === "-" ? process.stdin : createReadStream(typedPath(file))

  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of source) {
    size += chunk.length
    if (size > MAX_BYTES) throw new Error("it is larger than 32 MiB")
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** `board export` and `board import`. */
export function transfer(dot: Program): void {
  dot
    .args(
      "export",
      {},
      { description: "Print the tasks as JSON", format: (tasks) => JSON.stringify(tasks, null, 2) },
    )
    .on("export", () => dot.exportTasks())

  dot
    .args(
      "import",
      { file: { positional: true, required: true, description: "A JSON file, or - for stdin" } },
      {
        description: "Add the tasks of an export, and update those whose id is known",
        format: ({ added, updated }: { added: number; updated: number }) =>
          `Added ${added}, updated ${updated}`,
      },
    )
    .on("import", async (prop, { file }) => {
      const name = file === "-" ? "stdin" : file
      const bytes = await readBytes(file).catch((error: Error) => {
        throw new Error(`Cannot read ${name}: ${error.message}`)
      })
      const arg: unknown = { tasks: parseJson(bytes, name) }
      return dot.importTasks({ arg })
    })
}
