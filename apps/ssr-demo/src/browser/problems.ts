import { settle } from "dotwire/settle"
import type { Page } from "../pages/types.js"

function describe(error: unknown): string {
  const code = error instanceof Error && "code" in error && error.code
  return code === "DOT_NETWORK" || code === "DOT_TIMEOUT"
    ? "The server cannot be reached. What you entered is kept: try again when it is back."
    : "That did not work, and what you entered is kept. The server's log or the browser's console says why."
}

/** Shows each failure that nobody caught, until the next change that is tried. */
export function problems(dot: Page): void {
  dot.add(
    settle({
      onError(error) {
        console.error(error)
        dot.set("problem", describe(error))
      },
    }),
  )

  for (const change of ["addTask", "editTask", "moveTask", "deleteTask"] as const) {
    dot.any(change, () => void dot.set("problem", ""))
  }
}
