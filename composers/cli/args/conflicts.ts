import { dotError } from "../../util/errors.js"
import { nodeAt, type KeyTree } from "../../util/key-tree.js"
import { kebabCase, type Declaration, type Field } from "./declarations.js"

type Declarer = Pick<Declaration, "fields" | "owner">

/** Gives the names of an argument, as a command line spells them. */
export const namesOf = ({ name, aliases }: Field): string[] => [name, ...aliases].map(kebabCase)

const nameOf = ({ owner }: Declarer): string => (owner ? `plugin "${owner.name}"` : "the program")

/** Refuses arguments that cannot stand beside those that `subject` has already. */
export function checkFields(subject: string, earlier: Iterable<Declarer>, added: Declarer): void {
  const names = new Set(added.fields.flatMap(namesOf))
  const hasPositionals = ({ fields }: Declarer): boolean => fields.some((each) => each.positional)

  for (const other of earlier) {
    const isRepeat = other.owner === added.owner
    const taken = other.fields.flatMap(namesOf).find((name) => names.has(name))
    if (taken) {
      const message = `${subject}: ${nameOf(added)} declares "${taken}", which ${nameOf(other)} has declared already`
      throw dotError(isRepeat ? "DOT_CONFIGURED" : "DOT_NAME_TAKEN", message)
    }
    // Their order would depend on the order of loading.
    if (hasPositionals(other) && hasPositionals(added)) {
      const message = `${subject} has its positionals from ${nameOf(other)}, so ${nameOf(added)} can add only flags`
      throw dotError("DOT_CONFIGURED", message)
    }
    if (isRepeat && !added.fields.length) {
      throw dotError("DOT_CONFIGURED", `${subject} has its arguments already`)
    }
  }
}

/** Refuses a command whose words name another one, or whose arguments clash with earlier ones. */
export function checkCommand(tree: KeyTree<Declaration>, added: Declaration): void {
  const { path, aliases } = added
  const subject = `Command "${path.join(".")}"`
  const key = path.at(-1)!
  const words = [kebabCase(key), ...aliases]
  const parent = path.slice(0, -1)

  checkFields(subject, nodeAt(tree, path)?.items ?? [], added)
  for (const [name, { items }] of nodeAt(tree, parent)?.children ?? []) {
    if (name === key) continue
    const others = [kebabCase(name as string), ...[...items].flatMap((each) => each.aliases)]
    const taken = words.find((word) => others.includes(word))
    if (taken) {
      const other = [...parent, name].join(".")
      throw dotError("DOT_NAME_TAKEN", `${subject}: "${taken}" already names "${other}"`)
    }
  }
}
