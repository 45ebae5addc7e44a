import { redirect } from "dotwire/controller"
import type { Adapter } from "dotwire/persist"
import * as v from "valibot"
import { badForm } from "./forms.js"
import { Icon } from "./icon.js"
import type { Page, Theme } from "./types.js"

const LABELS: Record<Theme, string> = {
  light: "Light theme",
  system: "The device's theme",
  dark: "Dark theme",
}
const schema = v.picklist(["light", "system", "dark"])

/** Keeps the theme in a cookie. A visitor can put anything there, which then counts as no choice. */
export const keepTheme = (dot: Page, cookie: Adapter): Promise<unknown> =>
  dot.persist("theme", cookie, { schema, discard() {} })

/** The buttons that choose light or dark. */
export function theme(dot: Page): void {
  dot.view("themeForm", (prop, { back }) => (
    <form class="themes" method="post" action="/theme" aria-label="Theme">
      <input type="hidden" name="back" value={back} />
      {schema.options.map((name) => (
        <button
          name="theme"
          value={name}
          aria-label={LABELS[name]}
          aria-pressed={dot.get("theme") === name}
          title={LABELS[name]}
        >
          <Icon name={name} />
        </button>
      ))}
    </form>
  ))

  dot.controller("postTheme", { route: "/theme", method: "POST" }, async (prop, { form }) => {
    const chosen = form.get("theme")
    if (!v.is(schema, chosen)) return badForm("theme")
    await dot.set("theme", chosen)

    // Only a path of our own: to a browser, "//host" and "/\host" are other sites.
    const back = String(form.get("back"))
    return redirect(/^\/(\w[\w/]*)?(\?[!-~]*)?$/.test(back) ? back : "/")
  })
}
