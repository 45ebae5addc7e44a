import createDot from "dotwire"
import { once } from "dotwire/once"
import { pattern } from "dotwire/pattern"
import { expectTypeOf } from "vitest"

const dot = createDot<{ done: (arg: number) => void; failed: (arg: Error) => void }>()
  .add(once)
  .add(pattern)

const ended = await dot.wait({ match: ["done", "failed"], timeout: 10 })
if (ended.event === "done") expectTypeOf(ended.arg).toEqualTypeOf<number>()
else expectTypeOf(ended.arg).toEqualTypeOf<Error>()

for (const { params } of await dot.wait({ match: "done.{id}", count: 2 })) {
  expectTypeOf(params.id).toEqualTypeOf<string>()
}

for await (const { event } of dot.stream({ match: /^d/ })) {
  expectTypeOf(event).toEqualTypeOf<"done" | "failed">()
}

expectTypeOf(
  (
    await createDot()
      .add(once)
      .wait({ match: ["a", "b"] })
  ).event,
).toEqualTypeOf<"a" | "b">()

// @ts-expect-error an event that the map does not have
void dot.wait({ match: ["done", "faild"] })
// @ts-expect-error a path besides the pattern
void dot.wait("done", { match: "failed" })
// @ts-expect-error no pattern
void dot.stream({ match: 7 })
