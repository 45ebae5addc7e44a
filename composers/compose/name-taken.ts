import { dotError, type DotError } from "../util/errors.js"
import { ownerOf, type AnyDot, type Owner } from "./own.js"

// A composer that a plugin added has that plugin as its parent.
const nameOf = (owner: Owner | undefined): string | undefined =>
  owner && (owner.plugin?.name ?? nameOf(owner.parent))

/** Makes the error for a name clash. It names the plugin of the `dot` that has the name, if any. */
export function nameTaken(
  message: string,
  holder: AnyDot | undefined,
  code = "DOT_NAME_TAKEN",
): DotError {
  const name = holder && nameOf(ownerOf(holder))
  return dotError(code, name ? `${message} (plugin "${name}" has it)` : message)
}
