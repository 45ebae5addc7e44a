/**
 * Makes a command-line tool of the events that `dot.args` declared. Needs Node.
 *
 * @example
 * const dot = createDot()
 *   .add(argv)
 *   .args("greet", { name: { positional: true, required: true } }, { description: "Say hello" })
 * dot.on("greet", (prop, { name }) => `Hello, ${name}`)
 * await dot.cli({ name: "hello", version: "1.0.0" })
 * @module
 */
import type { Dot } from "../../../kernel/index.js"
import { defineComposer, provide } from "../../compose/index.js"
import { settle, type SettleApi } from "../../runtime/settle/index.js"
import { checkDuration, checkFunction, checkOptions } from "../../util/checks.js"
import { invalid } from "../../util/errors.js"
import { args, type ArgsApi } from "../args/index.js"
import { checkSettings, readFields } from "../args/internal.js"
import { parse } from "./parse.js"
import { programOf } from "./program.js"
import { runProgram } from "./run.js"
import type { ArgvApi, ArgvEvents, CliOptions, ParsedWords } from "./types.js"

export type { ArgvApi, ArgvEvents, CliOptions, ParsedWords, Progress } from "./types.js"

const TEXTS = { name: "string", version: "string", description: "string", default: "string" }
const OTHERS = ["argv", "args", "setup", "timeout", "grace", "stdout", "stderr"]

function checkWords(name: string, words: unknown): void {
  if (!Array.isArray(words) || words.some((word) => typeof word !== "string")) {
    throw invalid(`${name} must be a list of strings, such as process.argv.slice(2)`)
  }
}

function check(options: CliOptions): void {
  checkOptions("cli", options, [...Object.keys(TEXTS), ...OTHERS])
  checkSettings("cli", options, TEXTS)
  if (options.argv !== undefined) checkWords("cli's argv", options.argv)
  if (options.setup !== undefined) checkFunction("cli's setup", options.setup)
  if (options.timeout !== undefined) checkDuration("cli's timeout", options.timeout)
  if (options.grace !== undefined) checkDuration("cli's grace", options.grace)
  for (const name of ["stdout", "stderr"] as const) {
    if (options[name] !== undefined) checkFunction(`cli's ${name}.on`, options[name]?.on)
  }
}

function programName(): string {
  const path = process.getBuiltinModule("node:path")
  return path.parse(process.argv[1] ?? "program").name
}

/** Adds `dot.argv(words?)` and `dot.cli(options?)`, with `args` and `settle`. */
export const argv = defineComposer<{ api: ArgvApi & ArgsApi & SettleApi; events: ArgvEvents }>({
  name: "argv",
  needs: [args, settle],

  setup(dot) {
    provide(dot, {
      argv(caller: Dot, words: readonly string[] = process.argv.slice(2)): ParsedWords {
        checkWords("argv's words", words)
        const { command, arg, builtIn, help, misuse } = parse(
          programOf(caller, { name: "" }),
          words,
        )
        if (misuse && !builtIn.help) throw misuse
        const [event, ...prop] = command.path
        return { event, prop, arg, flags: help ? { ...builtIn, help } : builtIn }
      },

      async cli(caller: Dot, options: CliOptions = {}) {
        check(options)
        const shared = readFields("cli", options.args ?? {})
        const positional = shared.find((field) => field.positional)
        if (positional) throw invalid(`cli's args are flags: "${positional.name}" is positional`)

        const name = options.name ?? programName()
        return runProgram(caller as Dot & SettleApi, { ...options, name }, shared)
      },
    })
  },
})

export default argv
