import { blame } from "../../compose/index.js"
import { dotError, hasCode, messageOf, type DotError } from "../../util/errors.js"

/** The error of a plugin whose set-up failed or timed out. */
export interface PluginError extends DotError {
  /** The plugin to mend: the innermost one that failed, or that is stuck. */
  plugin: string
  /** The failures of clean-ups, as it was rolled back. */
  errors?: unknown[]
  /** For `DOT_MISSING_SERVICE`, the names of the services. */
  services?: string[]
}

const MOST_MESSAGES = 3
const MOST_NAMES = 10

/** Makes an error that names a plugin, in `plugin` and for `pluginOf`. */
export const pluginError = (
  code: string,
  message: string,
  plugin: string,
  details?: object,
): PluginError => blame(dotError(code, message, { plugin, ...details }) as PluginError, plugin)

/** Whether an error is what stopping a plugin does to its running set-up. Any other is a fault of its own. */
export const isFromDisposal = (error: unknown): boolean =>
  hasCode(error, "DOT_DISPOSED") ||
  hasCode(error, "DOT_CLOSED") ||
  hasCode((error as Partial<Error> | undefined)?.cause, "DOT_DISPOSED")

/** Makes the error for plugins that wait, which names each service and who needs it. */
export function servicesMissing(
  waiting: readonly { name: string; missing?: readonly string[] | undefined }[],
): PluginError {
  const needers = new Map<string, string[]>()
  for (const { name, missing = [] } of waiting) {
    for (const service of missing) {
      if (!needers.has(service)) needers.set(service, [])
      needers.get(service)!.push(`"${name}"`)
    }
  }
  const parts = [...needers].map(
    ([service, names]) => `"${service}", needed by ${names.join(", ")}`,
  )
  const message = `No running plugin provides the service ${parts.join("; nor ")}`
  return pluginError("DOT_MISSING_SERVICE", message, waiting[0]!.name, {
    services: [...needers.keys()],
  })
}

/** Makes the error for plugins that go round in a circle. The first name is also the last. */
export function cycleFound(names: readonly string[], relation: string): PluginError {
  const [first, ...rest] = names.map((name) => `"${name}"`)
  if (rest.length > MOST_NAMES) rest.splice(MOST_NAMES - 1, rest.length - MOST_NAMES, "…")
  const message = `Plugins form a cycle: ${first} ${relation} ${rest.join(`, which ${relation} `)}`
  return pluginError("DOT_CYCLE", message, names[0]!)
}

// The error of an emit with several failures has no message of use, and a plain object has no useful text.
function explain(cause: unknown): string {
  const { message, errors } = Object(cause) as { message?: unknown; errors?: unknown }
  if (typeof message === "string" && message && !hasCode(cause, "DOT_SEVERAL_FAILED"))
    return message
  if (!Array.isArray(errors) || !errors.length) return messageOf(cause) || "no reason was given"

  const messages = errors.slice(0, MOST_MESSAGES).map(messageOf)
  if (errors.length > MOST_MESSAGES) messages.push(`${errors.length - MOST_MESSAGES} more`)
  return messages.join("; ")
}

/**
 * Makes the error for a failed set-up. A parent that fails with its child adds its name to the
 * message and no link to the chain, so that `cause` is what was thrown, however deep that was.
 */
export function setUpFailed(name: string, thrown: unknown): PluginError {
  const isChild = hasCode(thrown, "DOT_PLUGIN_FAILED") && "plugin" in (thrown as object)
  const child = isChild ? (thrown as PluginError) : undefined
  const message = `Plugin "${name}" failed: ${explain(thrown)}`
  return pluginError("DOT_PLUGIN_FAILED", message, child?.plugin ?? name, {
    cause: child ? child.cause : thrown,
    ...(child?.errors && { errors: child.errors }),
  })
}

/** Makes the error for a set-up that took too long. `stuck` names the child that it waits for. */
export const setUpTimedOut = (name: string, timeout: number, stuck?: string): PluginError =>
  pluginError(
    "DOT_TIMEOUT",
    `Plugin "${name}" did not finish its set-up in ${timeout} ms` +
      (stuck === undefined ? "" : `; it waits for plugin "${stuck}"`) +
      ". Look for a promise that never settles, or raise the timeout.",
    stuck ?? name,
  )
