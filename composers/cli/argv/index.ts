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
import { checkSettings, readCommonFlags } from "../args/internal.js"
import { parse } from "./parse.js"
import { programOf } from "./program.js"
import { runProgram } from "./run.js"
import type { ArgvApi, ArgvEvents, CliOptions, ParsedWords } from "./types.js"

export type {
  ArgvApi,
  ArgvEvents,
  CliOptions,
  CommandDefaults,
  ParsedWords,
  Progress,
} from "./types.js"

const SETTINGS = {
  name: "string",
  version: "string",
  description: "string",
  default: "string",
  dispose: "boolean",
}
const OTHERS = ["argv", "args", "prepare", "setup", "timeout", "grace", "stdout", "stderr"]

function checkWords(name: string, words: unknown): void {
  if (!Array.isArray(words) || words.some((word) => typeof word !== "string")) {
    throw invalid(`${name} must be a list of strings, such as process.argv.slice(2)`)
  }
}

function check(options: CliOptions): void {
  if (Array.isArray(options)) throw invalid("cli takes an options object: give words as { argv }")
  checkOptions("cli", options, [...Object.keys(SETTINGS), ...OTHERS])
  checkSettings("cli", options, SETTINGS)
  if (options.argv !== undefined) checkWords("cli's argv", options.argv)
  if (options.prepare !== undefined) checkFunction("cli's prepare", options.prepare)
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
  id: "dotwire/argv",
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
        const shared = readCommonFlags("cli", options.args ?? {}).fields
        const name = options.name ?? programName()
        return runProgram(caller as Dot & SettleApi, { ...options, name }, shared)
      },
    })
  },
})

export default argv
