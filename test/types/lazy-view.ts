import createDot from "dotwire"
import { controller } from "dotwire/controller"
import type { DotNode } from "dotwire/el"
import { plugin } from "dotwire/plugin"

interface Events {
  late: () => DotNode | Promise<DotNode>
  ready: () => DotNode
  promised: () => Promise<DotNode>
}

const dot = createDot<Events>().add(controller).add(plugin)

dot.lazy(["late"], () => (dot) => dot.view("late", () => "Here"))
dot.controller("page", { route: "/" }, () => dot.late())

// @ts-expect-error its callers expect the node at once
dot.lazy(["ready"], () => () => {})
// @ts-expect-error a view that has loaded gives no promise
dot.view("promised", () => "Here")
// @ts-expect-error a mount cannot wait for the code
dot.mount(document.body, "late")
