import type { Dot } from "../../../kernel/index.js"
import { invalid } from "../../util/errors.js"
import { printable } from "../../util/printable.js"
import { commonFlagsOf, normalise, type Field } from "../args/internal.js"
import type { Output } from "./output.js"
import { parse, type Parsed } from "./parse.js"
import { print } from "./print.js"
import { commandLineOf, programOf } from "./program.js"
import type { ProgressLine } from "./progress.js"
import type { Usage } from "./refusal.js"
import { followDelivery } from "./served.js"
import type { CliOptions } from "./types.js"

/** One run of a program, as its command sees it. */
export interface Run {
  readonly options: CliOptions & { name: string }
  readonly words: readonly string[]
  /** The common flags of `options`. */
  readonly shared: readonly Field[]
  readonly stdout: Output
  readonly stderr: Output
  readonly progress: ProgressLine | undefined
  readonly signal: AbortSignal
  /** Runs work and waits for all that it starts. */
  settle<Value>(work: () => Value): Promise<Awaited<Value>>
  /** The words whose `--help` a message about misuse points to. */
  commandLine: string
  /** Whether stack traces were asked for. */
  debug: boolean
  /** The command, once the words have named one. */
  usage?: Usage
}

// A declaration that only describes its subcommands has no arguments and no listener of its own.
function isGroup(dot: Dot, { command: { declaration, children, path } }: Parsed): boolean {
  if (!declaration) return true
  if (!children.size || declaration.fields.length) return false
  return !dot.core.find(path[0], path.slice(1)).some((each) => each.path.length === path.length)
}

/** Does what the words ask for. Resolves to the exit code, or rejects with the failure. */
export async function execute(dot: Dot, run: Run): Promise<number> {
  const { options, words, stdout, stderr, signal } = run

  // Composers that are still loading may have commands to declare.
  if (dot.state.events.size) await run.settle(() => undefined)
  const completion = words[0] === "__complete" ? await import("./completion.js") : undefined
  const typed = completion?.wordsOf(words.slice(1)).slice(0, -1) ?? words
  const prepared =
    options.prepare && (await (await import("./prepare.js")).prepare(dot, run, typed))
  const program = prepared?.program ?? programOf(dot, options, run.shared)

  if (completion) {
    await stdout.write(completion.complete(program, words.slice(1)))
    return 0
  }

  const parsed = parse(program, words)
  const { builtIn, named } = parsed
  run.commandLine = commandLineOf(program, named)
  run.debug = builtIn.debug === true

  const showHelp = async (output: Output, code: number): Promise<number> => {
    const { helpFor } = await import("./help.js")
    await output.write(
      await helpFor(program, named, isGroup(dot, parsed), output.stream, prepared?.defaults),
    )
    return code
  }

  if (builtIn.help) return showHelp(stdout, 0)
  if (builtIn.version) return stdout.write(`${options.version}\n`).then(() => 0)
  if (parsed.misuse) throw parsed.misuse
  if (parsed.help) return showHelp(stdout, 0)
  if (builtIn.completion) {
    const { completionScript } = await import("./completion.js")
    await stdout.write(completionScript(program, builtIn.completion))
    return 0
  }
  if (isGroup(dot, parsed)) return showHelp(stderr, 2)

  prepared?.checkFlags(parsed)
  for (const warning of prepared?.defaults.warnings ?? []) {
    await stderr.write(`${printable(`${options.name}: ${warning}`)}\n`)
  }

  const declaration = parsed.command.declaration!
  const configured = prepared?.defaults.byCommand.get(parsed.command)
  const common = [...commonFlagsOf(dot)]
  const [event, ...prop] = declaration.path
  run.usage = {
    event: declaration.path.join("."),
    fields: [...declaration.fields, ...program.shared],
  }
  const subject = `argument of "${run.usage.event}"`
  const [shared, arg] = await run.settle(async () => [
    await normalise(program.shared, parsed.shared, subject, configured),
    await normalise(declaration.fields, parsed.arg, subject, configured),
  ])

  if (options.setup) await run.settle(() => options.setup!(dot, shared as never))
  for (const flags of common) {
    const { setup } = flags
    // An earlier set-up may have disposed its plugin.
    if (setup && commonFlagsOf(dot).has(flags))
      await run.settle(() => setup(flags.dot, shared as never))
  }
  const delivery = followDelivery(dot, { "~normalised": declaration.fields })
  const result = await run
    .settle(() => dot.core.emit(event, prop, arg, undefined, delivery.signal))
    .finally(delivery.release)
  // A misspelt listener must not pass for success.
  if (result === undefined && !delivery.isServed()) {
    throw invalid(`Nothing listens to the command "${run.usage.event}"`)
  }
  run.progress?.erase()

  const json = builtIn.json === true
  const formats = !json && !!declaration.format
  // A stream does its work while it is printed, and that work may emit.
  await run.settle(async () => {
    const shown = formats ? await declaration.format!(result) : result
    await print(shown, { output: stdout, json, exact: !formats, signal })
  })
  return 0
}
