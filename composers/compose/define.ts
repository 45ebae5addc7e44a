import type { ComposerTypes, Dot } from "../../kernel/index.js"
import { isWaiting } from "../../kernel/result.js"
import { checkOptions } from "../util/checks.js"
import { dotError } from "../util/errors.js"
import { handDown, inheritanceOf, type InheritanceMode } from "./inheritance.js"
import { instanceState } from "./instance.js"
import { own } from "./own.js"
import type { ComposerDefinition, Composers, DefinedComposer, TypesFrom } from "./types.js"

const DEFINITION = Symbol.for("dotwire.definition")

/** Gives what all forms of a defined composer have in common; for any other, itself. */
export const definitionOf = (composer: object): object =>
  (composer as { [DEFINITION]?: object })[DEFINITION] ?? composer

/** A defined composer as one copy of its package has it. */
interface Copy {
  install: object
  apply(dot: Dot, given: unknown): unknown
}

// Of the copies with one id, the first serves an instance for as long as it stays added.
function copyInUse(dot: Dot, id: string, candidate: Copy): Copy {
  const copies = instanceState(dot, "copies", () => new Map<string, Copy>())
  const first = copies.get(id)
  if (first && dot.core.composers.has(first.install)) return first
  copies.set(id, candidate)
  return candidate
}

const after = (result: unknown, then: () => unknown): unknown =>
  isWaiting(result) ? result.then(then) : then()

/**
 * Gives a composer its four forms: `dot.add(it)`, `dot.add(it(options))`, `it(dot)` and, as a
 * default export, `dot.add(import(...))`. For an async `setup`, state `Promise<void>` as `Result`.
 */
export function defineComposer<
  Types extends ComposerTypes = ComposerTypes,
  Options extends object = never,
  Result extends Promise<void> | void = void,
  const Needs extends Composers = Composers,
>(
  definition: ComposerDefinition<Types, Options, Result, Needs>,
): DefinedComposer<Types & TypesFrom<Needs>, Options, Result> {
  const { id, name, needs = [], defaults = {} } = definition

  const brand = <Form extends object>(form: Form): Form =>
    Object.defineProperties(form, { name: { value: name }, [DEFINITION]: { value: definition } })

  const settingsOf = (
    dot: Dot,
  ): { options: Required<Options>; given?: Options; mode?: InheritanceMode } => {
    const all = instanceState(dot, "settings", () => new WeakMap<object, unknown>())
    if (!all.has(definition)) all.set(definition, { options: { ...defaults } })
    return all.get(definition) as ReturnType<typeof settingsOf>
  }

  // Namespaces have the types of every listener option and control, so they get their composers too.
  const setUp = (dot: Dot): unknown => {
    const settings = settingsOf(dot)
    const inheritance = inheritanceOf(dot)
    const outer = inheritance.needed
    inheritance.needed = undefined
    const result = definition.setup(dot as never, settings.options)
    settings.mode = definition.inherit ? "always" : inheritance.needed
    inheritance.needed = outer
    if (definition.inherit === false) settings.mode = undefined
    handDown(dot, composer, settings.mode)
    return result
  }

  // It goes through `add`, which runs it once for an instance and shares it among plugins.
  const install = brand((dot: Dot) => {
    const loads = needs.map((need): unknown => dot.add(need as () => void)).filter(isWaiting)
    return after(loads.length && Promise.all(loads), () => setUp(dot))
  })

  const configure = (dot: Dot, given: Options): unknown => {
    const settings = settingsOf(dot)
    if (settings.given) {
      throw dotError("DOT_CONFIGURED", `${name} is configured already: give its options only once`)
    }
    checkOptions(name, given, Object.keys(defaults))

    settings.given = given
    for (const key in defaults) {
      const option = key as keyof Options
      if (given[option] !== undefined) settings.options[option] = given[option]
    }
    const reset = own(dot, () => {
      settings.given = undefined
      Object.assign(settings.options, defaults)
    })
    const fail = (error: unknown): never => {
      reset()
      throw error
    }

    try {
      const result = after(dot.add(install), () => {
        const configured: unknown = definition.configure?.(dot as never, given)
        if (settings.mode) handDown(dot, composer(given) as object, settings.mode)
        return configured
      })
      return isWaiting(result) ? result.catch(fail) : undefined
    } catch (error) {
      return fail(error)
    }
  }

  const copy: Copy = {
    install,
    apply: (dot, given: Options | undefined) =>
      given === undefined ? after(dot.add(install), () => undefined) : configure(dot, given),
  }
  const apply = (dot: Dot, given: Options | undefined): unknown =>
    (id === undefined ? copy : copyInUse(dot, id, copy)).apply(dot, given)

  const composer = brand((first?: Dot | Options, given?: Options) =>
    typeof first === "function"
      ? apply(first as Dot, given)
      : brand((dot: Dot) => apply(dot, first)),
  )
  return composer as DefinedComposer<Types & TypesFrom<Needs>, Options, Result>
}
