import { deliver } from "dotwire/deliver"
import { definePlugin } from "dotwire/plugin"
import type { Host } from "./types.js"

/** Collects the badges that plugins put on cards. One that fails costs only its own, and is logged. */
export const badges = definePlugin<{ needs: Host }>()({
  name: "badges",
  needs: [deliver],
  setup(dot) {
    dot.any("readBadges", async () =>
      (await dot.gather("badges")).flatMap((outcome) => {
        if (outcome.status === "fulfilled") return outcome.value ?? []
        dot.log("error", "badges", outcome.reason)
        return []
      }),
    )

    // A badge may depend on its task. No write waits for the pages to be told, or fails with that.
    const announce = async (): Promise<void> => {
      if (dot.core.find("badges", []).length) await dot("badgesChanged")
    }
    dot.watch("tasks", () => void announce().catch((error) => dot.log("warn", "badges", error)))
  },
})
