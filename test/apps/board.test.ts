import fc from "fast-check"
import { expect, it } from "vitest"
import { columns, createBoard, listTasks } from "../../apps/ssr-demo/src/board/index.js"

async function boardOf(ids: string[]) {
  const dot = createBoard()
  await dot.importTasks({ tasks: ids.map((id) => ({ id, title: id })) })
  const order = (column: any) => listTasks(dot.get("tasks"), { column }).map(({ id }) => id)
  return { dot, order }
}

it("orders tasks as plain lists would, whatever the moves", async () => {
  const ids = ["a", "b", "c", "d", "e"]
  const id = fc.constantFrom(...ids)
  const move = fc.record({
    id,
    column: fc.constantFrom(...columns),
    before: fc.option(id, { nil: undefined }),
  })

  await fc.assert(
    fc.asyncProperty(fc.array(move, { maxLength: 30 }), async (moves) => {
      const { dot, order } = await boardOf(ids)
      const lists: Record<string, string[]> = { todo: [...ids], doing: [], done: [] }

      for (const { id, column, before } of moves) {
        await dot.moveTask({ id, column, before })
        for (const key of columns) lists[key] = lists[key].filter((other) => other !== id)
        const index = lists[column].indexOf(before!)
        lists[column].splice(index < 0 ? Infinity : index, 0, id)
      }
      expect(columns.map(order)).toEqual(Object.values(lists))
    }),
  )
})

it("finds room between two tasks however often one is put there", async () => {
  const { dot, order } = await boardOf(["a", "b", "c"])
  for (let round = 0; round < 200; round++) {
    const [, second, third] = order("todo")
    await dot.moveTask({ id: third, column: "todo", before: second })
    expect(order("todo")).toEqual(["a", third, second])
  }
})

it.each(["2030-01-02 03:04:05Z", "2030-01-02T08:34:05+05:30", "2030-01-01T22:04:05-0500"])(
  "imports the time %s as UTC",
  async (created) => {
    const { dot } = await boardOf([])
    await dot.importTasks({ tasks: [{ id: "a", title: "a", created }] })
    expect(dot.get("tasks.a.created")).toBe("2030-01-02T03:04:05.000Z")
  },
)

it("refuses an import of more than 10,000 tasks, with one issue", async () => {
  const { dot } = await boardOf([])
  const tasks = Array.from({ length: 10_001 }, () => ({ title: "" }))
  await expect(async () => dot.importTasks({ tasks })).rejects.toMatchObject({
    issues: [{ message: "Import at most 10,000 tasks at a time" }],
  })
})
