import { createDot } from "../../../kernel/index.js"
import { reportFailure } from "../../compose/index.js"
import { argv, type CliOptions } from "../argv/index.js"
import { usageError } from "../argv/internal.js"
import { loadModule, startModule } from "./module.js"

type Streams = Pick<CliOptions, "stdout" | "stderr">

const MODULE = {
  positional: true,
  required: true,
  description: "A file or package whose default export is a composer",
} as const

const { createRequire } = process.getBuiltinModule("node:module")

// The words after the module are its own, "--help" included, so they never meet our parser.
async function runModule(source: string, words: string[], streams: Streams): Promise<number> {
  const module = await loadModule(source)
  const dot = await module.createHost("argv", "plugin")
  const dispose = startModule(dot, module)
  const code = await dot.cli({ name: module.name, ...module.cli, argv: words, ...streams })
  await dispose()
  return code
}

/** Does what the words after `dotwire` ask for, and resolves to the exit code. */
export async function runCommand(words: string[], streams: Streams = {}): Promise<number> {
  const [first, source, ...rest] = words
  const dot = createDot().add(argv)

  if (first === "run" && source && !source.startsWith("-")) {
    try {
      return await runModule(source, rest, streams)
    } catch (error) {
      // Reported as any other failure is, by a program whose set-up fails with it.
      reportFailure(dot, error, "run")
    }
  }

  const passed = { positional: true, multiple: true, description: "Its command line" } as const
  const commands = dot
    .args("run", { module: MODULE, words: passed }, { description: "Run a module as a tool" })
    .args("docs", { module: MODULE }, { description: "Print Markdown that describes a module" })

  commands.on("run", () => {
    throw usageError('The module must come right after "run", and every flag after the module')
  })
  commands.on("docs", async (_prop, { module }) => {
    const { documentModule } = await import("./docs.js")
    return documentModule(await loadModule(module))
  })

  const { version } = createRequire(import.meta.url)("dotwire/package.json") as { version: string }
  return commands.cli({ name: "dotwire", version, argv: words, ...streams })
}
