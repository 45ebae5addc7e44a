import type { Child, DotNode } from "dotwire/el"
import type { Page } from "./types.js"

interface LayoutProps {
  dot: Page
  title: string
  /** The address that shows this page again. */
  address: string
  class?: string
  children?: Child
}

/** What every page has around it. */
export function Layout({ dot, title, address, ...main }: LayoutProps): DotNode {
  const current = (path: string) => address.split("?")[0] === path && "page"

  return (
    <html lang="en" data-theme={dot.get("theme")}>
      <title>{title}</title>
      <header class="bar">
        <span class="brand">
          <img src="/assets/icon.svg" alt="" width={24} height={24} />
          <span>dotwire</span>
        </span>
        <nav aria-label="Pages">
          <a id="to-board" href="/" aria-current={current("/") || undefined}>
            Board
          </a>
          <a id="to-progress" href="/progress" aria-current={current("/progress") || undefined}>
            Progress
          </a>
        </nav>
        {dot.status()}
        {dot.themeForm({ back: address })}
      </header>
      <main class={main.class}>{main.children}</main>
    </html>
  )
}
