import createDot, { type Dot } from "dotwire"
import { controller, hydrate, redirect, type WebApi } from "dotwire/controller"
import { el, h, raw, type Child, type DotNode } from "dotwire/el"
import { createHandler, renderToString } from "dotwire/render"
import { store, type StoreApi } from "dotwire/store"
import { view } from "dotwire/view"
import { expectTypeOf } from "vitest"

// Elements

const Card = (props: { title: string; children?: Child }) => [props.title, props.children]

renderToString(
  <form method="post" class={["a", false]} style={{ marginTop: 0, "--x": 1 }} aria-busy>
    <input onInput={(event) => expectTypeOf(event.currentTarget.value).toBeString()} />
    <li draggable onDragStart={(event) => event.dataTransfer} onKeyDown={(event) => event.key} />
    <canvas ref={(canvas) => canvas?.getContext("2d")} />
    <svg viewBox="0 0 1 1">
      <path d="M0 0" stroke-width={2} />
    </svg>
    <my-widget anything="goes" />
    <Card key="a" title="A">
      <>{raw("<b></b>")}</>
    </Card>
  </form>,
)
h(Card, { title: "A" }, h("a", { href: "/" }))
createDot().add(el).el("p", null, "text")

// @ts-expect-error There is no such tag.
void (<dvi />)
// @ts-expect-error A div has no href.
void (<div href="/" />)
// @ts-expect-error Attributes have their HTML names.
void (<div className="a" />)
// @ts-expect-error A listener is a function.
void (<div onClick="run()" />)
// @ts-expect-error The title is missing.
void (<Card />)
// @ts-expect-error The title is a string.
h(Card, { title: 1 })

// Views

interface Events {
  load: () => Promise<void>
  task: () => DotNode
  page: (arg: { error?: string }) => DotNode
}

const dot = createDot<Events>()
  .add(store({ count: 0 }))
  .add(controller)

dot.view("task", ([id], _arg, self) => <li id={id}>{self.get("count").toFixed()}</li>)
dot.view("page", (_prop, { error }) => [error, dot.task("1")], { until: "load", fallback: <p /> })
dot.mount(document.body, "task", "1")
dot.mount(document.body, "page", {})

// @ts-expect-error The event does not return a node.
dot.view("load", () => null)
// @ts-expect-error An object cannot be drawn.
dot.view("task", () => ({ title: "A" }))
// @ts-expect-error A view is not async.
dot.view("task", async () => <p />)
// @ts-expect-error There is no such event.
dot.view("task", () => null, { until: "lod" })
// @ts-expect-error The argument is missing.
dot.mount(document.body, "page")
// @ts-expect-error The composer was not added.
createDot().view("page", () => null)

// Controllers

dot.controller("file", { route: "/tasks/:id/files/*" }, async (_prop, { params, response }) => {
  expectTypeOf(params).toEqualTypeOf<Record<"id" | "*", string>>()
  response.status = 404
  return params.id ? dot.page({}) : redirect("/")
})
void hydrate(dot).then((router) => router.navigate("/", { replace: true }))

// @ts-expect-error The route has no such parameter.
dot.controller("one", { route: "/tasks/:id" }, (_prop, { params }) => params.name)
// @ts-expect-error There is no such method.
dot.controller("two", { method: "FETCH" }, () => null)
// @ts-expect-error It has no controllers.
void hydrate(createDot().add(view))

// Handlers

const feature = (app: Dot<Events, WebApi & StoreApi<{ count: number }>>) =>
  void app.view("task", () => app.get("count"))

createHandler<Events>((app, { request }) => {
  expectTypeOf(request).toEqualTypeOf<Request>()
  app.add(store({ count: 0 })).add(feature)
  // @ts-expect-error There is no such event.
  app("lod")
})

createHandler((app) => {
  app.view("row", (_prop, arg: { id: number }) => <p>{arg.id}</p>)
  app.view("page", () => <main>{app("row", { id: 1 })}</main>)
  app.controller("home", { route: "/" }, () => app("page"))
})

// @ts-expect-error There is no such option.
createHandler(() => {}, { title: "A" })

createHandler(() => {}, { errorPage: <h1>Sorry</h1> })
createHandler(() => {}, { errorPage: ({ url }) => (url ? <h1>{url}</h1> : new Response()) })
// @ts-expect-error An error page does not wait.
createHandler(() => {}, { errorPage: async () => <h1>Sorry</h1> })
// @ts-expect-error A response can be sent only once.
createHandler(() => {}, { errorPage: new Response() })

h("p", { "data-id": 1, "aria-hidden": true, onClick: (event) => event.currentTarget.id })
// @ts-expect-error only names with a hyphen are open
h("p", { clas: "note" })
