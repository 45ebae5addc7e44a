import type { Dot } from "../../../kernel/index.js"
import { shutdown } from "../../runtime/plugin/index.js"
import { pluginsOf } from "../../runtime/plugin/internal.js"
import type { SettleApi } from "../../runtime/settle/index.js"
import { dotError } from "../../util/errors.js"
import { withTimeout } from "../../util/timer.js"

// An `import()` of the plugin composer itself would keep a bundler from dropping the rest of it.
export { shutdown }

/** How a run that was aborted is to end. */
interface Ending {
  grace: number
  /** Whether the instance is shut down too, and not only its plugins. */
  dispose: boolean | undefined
  announce: () => unknown
  onError: (error: unknown) => void
}

/**
 * Ends a run that was aborted: gives pending events `grace` to end, then the same to `announce`
 * and the disposal of all plugins. Resolves to whether everything has ended.
 */
export async function windDown(dot: Dot & SettleApi, ending: Ending): Promise<boolean> {
  const { grace, dispose, announce, onError } = ending
  const drain = (): Promise<boolean> =>
    dot.settle({ timeout: grace, onError }).then(
      () => true,
      () => false,
    )

  // One failure stops no other clean-up.
  const cleanUp = async (): Promise<void> => {
    const plugins = [...pluginsOf(dot)].reverse()
    const disposals = dispose
      ? [() => shutdown(dot)]
      : plugins.map((plugin) => () => plugin.dispose())
    for (const step of [announce, ...disposals]) {
      try {
        await step()
      } catch (error) {
        onError(error)
      }
    }
  }

  const drained = await drain()
  try {
    await withTimeout(cleanUp(), grace, () =>
      dotError("DOT_TIMEOUT", `The clean-ups did not finish in ${grace} ms`),
    )
  } catch (error) {
    onError(error)
    return false
  }
  return drained && drain()
}
