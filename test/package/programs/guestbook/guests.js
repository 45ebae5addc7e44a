// The feature that the server and the browser share.
import { h } from "dotwire/el"

/**
 * @typedef {{ guests: string[], likes: number }} State
 * @typedef {object} Events
 * @property {() => Promise<void>} loadGuests
 * @property {(arg: { error?: string }) => import("dotwire/el").DotNode} guestsPage
 * @typedef {import("dotwire/controller").WebApi & import("dotwire/store").StoreApi<State>} Api
 */

/** @type {State} */
export const initial = { guests: [], likes: 0 }

/** @param {import("dotwire").Dot<Events, Api>} dot */
export function guests(dot) {
  const like = () => dot.set("likes", (likes) => likes + 1)

  dot.view("guestsPage", (prop, { error }) =>
    h(
      "main",
      null,
      h(
        "ul",
        null,
        dot.get("guests").map((name) => h("li", { key: name }, name)),
      ),
      h("button", { onClick: like }, `Likes: ${dot.get("likes")}`),
      h(
        "form",
        { method: "post", action: "/sign" },
        error && h("p", { role: "alert" }, error),
        h("input", { name: "name" }),
      ),
    ),
  )

  dot.controller("home", { route: "/" }, async () => {
    await dot("loadGuests")
    return dot("guestsPage", {})
  })
}
