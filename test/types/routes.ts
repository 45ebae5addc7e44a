import createDot, { type Dot } from "dotwire"
import { controller, defineRoutes, type WebApi } from "dotwire/controller"
import type { DotNode } from "dotwire/el"
import { store, type StoreApi } from "dotwire/store"

type Counted = Dot<{ countPage: () => DotNode }, WebApi & StoreApi<{ count: number }>>
type Named = Dot<{ namePage: () => DotNode }, WebApi>
declare const counting: () => Promise<{ default: (dot: Counted) => void }>
declare const naming: (dot: Named) => void

const routes = defineRoutes({ "/count": counting, "/name": () => naming })
const full = createDot<{ countPage: () => DotNode; namePage: () => DotNode }>().add(controller)
full.add(store({ count: 0 })).add(routes)
// @ts-expect-error the store that one route needs is missing
full.add(routes)

createDot()
  .add(controller)
  .add(
    defineRoutes(
      {
        "/:id": () => (dot) => dot.controller("a", { route: "/:id" }, (_, { params }) => params.id),
      },
      { base: "/tasks" },
    ),
  )

// @ts-expect-error a module with no composer
defineRoutes({ "/": async () => ({ default: 1 }) })
