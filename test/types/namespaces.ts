import { createReadStream } from "node:fs"
import createDot from "dotwire"
import { namespace, type NamespaceStats } from "dotwire/namespace"
import { once } from "dotwire/once"
import { pipe } from "dotwire/pipe"
import { record } from "dotwire/record"
import { settle } from "dotwire/settle"
import { tags } from "dotwire/tags"
import { expectTypeOf } from "vitest"

interface Events {
  greet: (arg: { name: string }) => string
  ping: () => void
}

const dot = createDot<Events>().add(namespace).add(once).add(pipe).add(record).add(settle).add(tags)
const room = dot.namespace("a").namespace("b")

// A namespace has the events and the event composers
expectTypeOf(room.greet({ name: "Ada" })).toEqualTypeOf<string>()
room.once("greet", (_prop, { name }) => name, { tags: "a" })
room.with({ tags: "a" }).bubble("ping")
void room.add(settle).settle()
// @ts-expect-error settle is not inherited
void room.settle()
// @ts-expect-error an unknown event
room("gret")

expectTypeOf(room.bubble("greet", "a", { name: "Ada" })).toEqualTypeOf<string>()
expectTypeOf(dot.broadcast("ping")).toEqualTypeOf<Promise<void>>()
expectTypeOf(dot.namespaces.stats("a")).toEqualTypeOf<NamespaceStats | undefined>()
createDot().add(namespace).broadcast("anything", 1, { at: "all" })
createDot().add(namespace).bubble()
dot.freeze("greet", "a")()
dot.unfreeze()
// @ts-expect-error a wrong argument
room.bubble("greet", { name: 1 })
// @ts-expect-error an unknown event
dot.freeze("gret")

// pipe
dot.pipe(room, "greet")
dot.pipe(createDot())
dot.pipe("audit")
dot.unpipe("audit")
// @ts-expect-error a name needs namespaces
createDot().add(pipe).pipe("audit")
// @ts-expect-error an unknown event
dot.pipe(room, "gret")

// record
expectTypeOf(dot.playback(dot.record("greet", 1, { limit: 5 }))).toEqualTypeOf<Promise<number>>()
void dot.playback(createReadStream("events.jsonl"), { concurrency: 2 })
void dot.playback(new Blob([]).stream())
dot.record().stop()
// @ts-expect-error an unknown event
dot.record("gret")
// @ts-expect-error an unknown option
dot.record({ signal: AbortSignal.abort() })
