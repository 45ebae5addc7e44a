import { printable } from "../../util/printable.js"
import type { Output } from "./output.js"
import type { Progress } from "./types.js"

const REDRAW_AFTER = 80
const BAR = 20
const ERASE = "\r\x1b[K"

function describe({ done, total, label }: Progress): string {
  const parts: string[] = []
  if (typeof done === "number" && typeof total === "number" && total > 0) {
    const filled = Math.floor(Math.min(Math.max(done / total || 0, 0), 1) * BAR)
    parts.push(`[${"#".repeat(filled).padEnd(BAR, "-")}]`, `${done}/${total}`)
  } else if (done !== undefined) parts.push(String(done))
  if (label !== undefined) parts.push(String(label))
  return printable(parts.join(" "))
}

/** One line of a terminal that is drawn over and over. */
export interface ProgressLine {
  draw(progress?: Progress): void
  erase(): void
}

/** Makes the progress line of a terminal. */
export function createProgressLine(output: Output): ProgressLine {
  let drawnAt: number | undefined
  let timer: NodeJS.Timeout | undefined
  let latest: Progress

  const show = (): void => {
    clearTimeout(timer)
    timer = undefined
    drawnAt = Date.now()
    // Wrapping is off meanwhile, so that a long label cannot spill on a line that is never erased.
    void output.write(`${ERASE}\x1b[?7l${describe(latest)}\x1b[?7h`)
  }

  return {
    draw(progress = {}) {
      latest = progress
      // The clock is read too, since a busy loop lets no timer fire.
      if (drawnAt === undefined || Date.now() - drawnAt >= REDRAW_AFTER) show()
      else timer ??= setTimeout(show, REDRAW_AFTER).unref()
    },

    erase() {
      clearTimeout(timer)
      if (drawnAt !== undefined) void output.write(ERASE)
      timer = undefined
      drawnAt = undefined
    },
  }
}
