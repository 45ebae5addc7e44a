import type { Dot } from "../../../kernel/index.js"
import type { DisposableOwner } from "../../compose/index.js"
import { pluginsOf } from "../../runtime/plugin/internal.js"
import type { SettleApi } from "../../runtime/settle/index.js"
import { dotError } from "../../util/errors.js"
import { withTimeout } from "../../util/timer.js"

/**
 * Ends a run that was aborted: gives pending events `grace` to end, then the same to `announce`
 * and the disposal of all plugins. Resolves to whether everything has ended.
 */
export async function windDown(
  dot: Dot & SettleApi,
  grace: number,
  announce: () => unknown,
  onError: (error: unknown) => void,
): Promise<boolean> {
  const drain = (): Promise<boolean> =>
    dot.settle({ timeout: grace, onError }).then(
      () => true,
      () => false,
    )

  // One failure stops no other clean-up.
  const cleanUp = async (): Promise<void> => {
    const owners = [...pluginsOf(dot).keys()].reverse() as DisposableOwner[]
    for (const step of [announce, ...owners.map((owner) => () => owner.dispose())]) {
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
