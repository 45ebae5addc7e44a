import createDot, { type Dot } from "dotwire"
import { controller, hydrate } from "dotwire/controller"
import { fetch } from "dotwire/fetch"
import { cookie } from "dotwire/persist/cookie"
import { addPages } from "../pages/index.js"
import { keepTheme } from "../pages/theme.js"
import type { PageEvents } from "../pages/types.js"
import { dragging } from "./dragging.js"
import { keyboard } from "./keyboard.js"
import { live } from "./live.js"
import { problems } from "./problems.js"

/** Takes over the server's page with the same features, and adds those that need a browser. */
export async function startBrowser(
  instance: Dot<PageEvents> = createDot<PageEvents>(),
): Promise<void> {
  const dot = addPages(instance.add(controller).add(fetch({ baseUrl: "/api", timeout: 15_000 })))
  dot.add(problems)

  await hydrate(dot)
  await keepTheme(dot, cookie("theme"))
  await dot.add(dragging).add(keyboard).add(live)
}
