import { isValidationError } from "dotwire/registry"
import { Hono, type Context } from "hono"
import { HTTPException } from "hono/http-exception"
import { UnknownTask } from "../board/ids.js"
import type { TaskEvents } from "../board/types.js"
import type { Host } from "./types.js"

type Arg<Event extends keyof TaskEvents> = Parameters<TaskEvents[Event]>[0]

// Another site's page cannot send this content type without asking first, and is never allowed.
async function readBody<Body>({ req }: Context): Promise<Body> {
  if (!/^application\/json\b/i.test(req.header("content-type") ?? "")) {
    throw new HTTPException(415, { message: "Send the body as application/json" })
  }
  const body = await req.json<Body>().catch(() => undefined)
  if (body && typeof body === "object" && !Array.isArray(body)) return body
  throw new HTTPException(400, { message: "The body must be a JSON object" })
}

/** Makes the JSON API. Each route is one event of the board, whose rules check the body. */
export function createApi(dot: Host): Hono {
  const api = new Hono().basePath("/api")
  const withId = async <Body>(context: Context) => ({
    ...(await readBody<Body>(context)),
    id: context.req.param("id")!,
  })

  api.get("/tasks", async (context) => context.json(await dot.readTasks()))
  api.post("/tasks", async (context) => {
    const task = await dot.addTask(await readBody<Arg<"addTask">>(context))
    return context.json(task, 201)
  })
  api.get("/tasks/:id", async (context) => context.json(await dot.readTask(context.req.param())))
  api.patch("/tasks/:id", async (context) =>
    context.json(await dot.editTask(await withId<Arg<"editTask">>(context))),
  )
  api.post("/tasks/:id/move", async (context) =>
    context.json(await dot.moveTask(await withId<Arg<"moveTask">>(context))),
  )
  api.delete("/tasks/:id", async (context) =>
    context.json(await dot.deleteTask(context.req.param())),
  )
  api.all("*", (context) => context.json({ message: "The API has no such route" }, 404))

  return api.onError((error, context) => {
    const { message } = error
    if (error instanceof HTTPException) return context.json({ message }, error.status)
    if (error instanceof UnknownTask) return context.json({ message }, 404)
    if (isValidationError(error)) return context.json({ message, issues: error.issues }, 422)
    dot.log("error", "api", error)
    return context.json({ message: "The board failed. The server's log says why." }, 500)
  })
}
