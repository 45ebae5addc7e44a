import type { Writable } from "node:stream"
import type { Dot } from "../../../kernel/index.js"
import type { Typed } from "../../compose/index.js"
import type { ArgFrom, Arguments, Checked } from "../args/internal.js"

// A required flag may still be missing when `prepare` runs.
type Optional<Shared> = { [Name in keyof Shared]: Omit<Shared[Name], "required"> }

/** Defaults by command and argument, as in `{ build: { out: "dist" }, "remote.add": { depth: 1 } }`. */
export type CommandDefaults = Readonly<Record<string, object | undefined>>

/** The options of one `dot.cli()`. */
export interface CliOptions<Self = Dot, Shared = Arguments> {
  /** Names the program in help, errors and completion. Default: the name of its file. */
  name?: string | undefined
  /** What `--version` prints. Default: there is no such flag. */
  version?: string | undefined
  /** Opens the program's help. Default: none. */
  description?: string | undefined
  /** The words to read. Default: those of the process. */
  argv?: readonly string[] | undefined
  /** The command that runs when the words name none, as a dot path. Default: none. */
  default?: string | undefined
  /** Flags that every command takes. Their values go to `prepare` and `setup`. Default: none. */
  args?: Shared | undefined
  /**
   * Runs and settles before the command is looked up, also for help and completion, so it can load
   * the plugins that declare commands. It may return defaults for them. Default: none.
   */
  prepare?(
    dot: Self,
    flags: NoInfer<ArgFrom<Optional<Shared>>>,
  ): CommandDefaults | void | PromiseLike<CommandDefaults | void>
  /** Ends every run with `shutdown`, which disposes the plugins and the instance. Default `false`. */
  dispose?: boolean | undefined
  /** Runs and settles before the command, but not for help or misuse. Default: none. */
  setup?(dot: Self, arg: NoInfer<ArgFrom<Shared>>): unknown
  /** Milliseconds that loading, set-up and the command may each take. Default `Infinity`. */
  timeout?: number | undefined
  /** Milliseconds that pending events, then clean-ups, get after Ctrl-C. Default 2,000. */
  grace?: number | undefined
  /**
   * Where results go. Given one, it leaves the process alone: its signals, its exit code and its
   * uncaught errors. Default `process.stdout`.
   */
  stdout?: Writable | undefined
  /** Where errors and progress go. Default `process.stderr`. */
  stderr?: Writable | undefined
}

/** What a command line asks for. */
export interface ParsedWords {
  /** The event of the command, if the words name one. */
  event: string | undefined
  /** Its subcommands. */
  prop: string[]
  /** What the words gave. Defaults, the environment and schemas apply when it is emitted. */
  arg: Record<string, unknown>
  /** The flags that every program has, where given. */
  flags: { help?: boolean; json?: boolean; debug?: boolean; completion?: string }
}

/** The argument of `argv.progress`. */
export interface Progress {
  /** How much is finished. */
  done?: number
  /** How much there is. With it, a bar is drawn. */
  total?: number
  /** What is going on. */
  label?: string
}

/** The events of a running program: `argv.progress` and `argv.exit`. */
export interface ArgvEvents {
  "~args:argv.progress": { emitted: Progress; heard: Progress }
  "~args:argv.exit": { emitted: { code: number }; heard: { code: number } }
}

/** What `argv` adds to an instance. */
export interface ArgvApi {
  /** Reads words, by default those of the process, and emits nothing. Misuse throws `DOT_USAGE`. */
  argv(words?: readonly string[]): ParsedWords
  /** Runs the command that the words name, prints its result and resolves to the exit code. */
  cli<Events, Api, Options, const Shared extends Arguments = Record<never, never>>(
    this: Typed<Events, Api, Options>,
    options?: CliOptions<NoInfer<Dot<Events, Api, Options>>, Shared> & {
      args?: NoInfer<Checked<Shared>>
    },
  ): Promise<number>
}
