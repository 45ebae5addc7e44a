import { dotError } from "../../../shared/errors.js"

/** Gives the handler for a failed import of an optional package. */
export const missing =
  (name: string) =>
  (cause: unknown): never => {
    throw dotError("DOT_UNSUPPORTED", `This needs the package ${name}: install it`, { cause })
  }
