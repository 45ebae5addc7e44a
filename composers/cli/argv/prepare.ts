import type { Dot } from "../../../kernel/index.js"
import { normalise } from "../args/internal.js"
import { readDefaults, type ConfiguredDefaults } from "./defaults.js"
import type { Run } from "./execute.js"
import { parse, usageError, type Parsed } from "./parse.js"
import { flagOf, programOf, provisionalProgramOf, type Program } from "./program.js"

/** A program as `prepare` left it. */
export interface Prepared {
  readonly program: Program
  readonly defaults: ConfiguredDefaults
  /** Throws if the words, now that all flags are known, hold a value that `prepare` did not get. */
  checkFlags(parsed: Parsed): void
}

/** Runs `prepare` with the common flags among `words`, as far as they can be read before it. */
export async function prepare(dot: Dot, run: Run, words: readonly string[]): Promise<Prepared> {
  const before = provisionalProgramOf(dot, run.options, run.shared)
  const { shared: given, builtIn, help, refused } = parse(before, words)
  // Help and completion must work on a line that is still wrong.
  const isLenient = help || builtIn.help || builtIn.version || words !== run.words
  const [misuse] = before.shared.flatMap((field) => refused.get(field) ?? [])
  if (misuse && !isLenient) throw misuse

  run.usage = { event: "", fields: before.shared }
  const returned = await run.settle(async () => {
    const flags = {}
    for (const field of before.shared) {
      // The defaults that are about to be returned may yet give a required one.
      const optional = { ...field, required: false }
      const value = Object.hasOwn(given, field.name) ? { [field.name]: given[field.name] } : {}
      try {
        Object.assign(flags, await normalise([optional], value, 'argument of ""'))
      } catch (error) {
        if (!isLenient) throw error
        const plain = { ...optional, env: "" }
        Object.assign(flags, await normalise([plain], {}, 'argument of ""'))
      }
    }
    return run.options.prepare!(dot, flags as never)
  })

  const program = programOf(dot, run.options, run.shared)
  return {
    program,
    defaults: readDefaults(program, returned),
    checkFlags({ shared }) {
      const missed = before.shared.find(
        ({ name }) => Object.hasOwn(shared, name) && String(shared[name]) !== String(given[name]),
      )
      if (missed) {
        throw usageError(`Give ${flagOf(missed.name)} as a word of its own, before the command`)
      }
    },
  }
}
