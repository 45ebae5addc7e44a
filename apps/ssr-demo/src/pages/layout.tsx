import { useNavigation } from "dotwire/controller"
import { searchPart } from "./addresses.js"
import type { Page } from "./types.js"

/** What every page has around it. It stays in place from one page to the next. */
export function layout(dot: Page): void {
  // A view of its own, so that only the bar redraws as a navigation starts and ends.
  dot.view("bar", () => {
    const path = dot.get("path")
    const back = path === "/" ? `/${searchPart(dot.get("query"))}` : path

    return (
      <header class={["bar", useNavigation().state !== "idle" && "busy"]}>
        <span class="brand">
          <img src="/assets/icon.svg" alt="" width={24} height={24} />
          <span>dotwire</span>
        </span>
        <nav aria-label="Pages">
          <a id="to-board" href="/" aria-current={path === "/" ? "page" : undefined}>
            Board
          </a>
          <a
            id="to-progress"
            href="/progress"
            aria-current={path === "/progress" ? "page" : undefined}
          >
            Progress
          </a>
        </nav>
        {dot.status()}
        {dot.themeForm({ back })}
      </header>
    )
  })

  dot.view("layout", (prop, { children }) => (
    <html lang="en" data-theme={dot.get("theme")}>
      {dot.bar()}
      {children}
    </html>
  ))
}
