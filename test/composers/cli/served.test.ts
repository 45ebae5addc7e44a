import createDot from "dotwire"
import { argv } from "dotwire/argv"
import { bridge } from "dotwire/bridge"
import { channel } from "dotwire/bridge/channel"
import { middleware } from "dotwire/middleware"
import { pipe } from "dotwire/pipe"
import { randomUUID } from "node:crypto"
import { expect, onTestFinished, test } from "vitest"
import { sleep } from "../../support/async.js"
import { capture } from "./capture.js"

const ignore = () => {}
const other = (): any => createDot().add(pipe).add(middleware)
const listening = (dot: any) => (dot.on("go", ignore), dot)
const piping = (dot: any, target: any) => (dot.pipe(target), dot)

async function link(dot: any, send: string[]) {
  const opened = await dot.bridge(channel(randomUUID()), { send })
  onTestFinished(() => opened.close())
}

test.for<[string, number, (dot: any) => unknown]>([
  ["unused composers", 1, ignore],
  ["middleware that passes it on", 1, (dot) => dot.use((_emit, next) => sleep(1).then(next))],
  ["middleware that keeps it", 0, (dot) => dot.use("go", ignore)],
  ["middleware that adds a result", 0, (dot) => dot.use((_emit, next) => (next(), "done"))],
  ["a transform", 1, (dot) => dot.transform("go", () => ({}))],
  ["a moderator that sends it nowhere", 1, (dot) => listening(dot).moderate("go", () => "on")],
  [
    "a moderator that sends it to a listener",
    0,
    (dot) => (dot.moderate("go", () => "on"), dot.on("go.on", ignore)),
  ],
  ["a pipe for another event", 1, (dot) => dot.pipe(listening(other()), "stop")],
  ["a circle of pipes with no listener", 1, (dot) => dot.pipe(piping(other(), dot))],
  ["two pipes that end at a listener", 0, (dot) => dot.pipe(piping(other(), listening(other())))],
  ["a bridge for another event", 1, (dot) => link(dot, ["stop"])],
  ["a bridge that sends it", 0, (dot) => link(dot, ["go"])],
])("a command with %s exits with %i", async ([, code, arrange]) => {
  const dot = other().add(argv).add(bridge).args("go", {})
  await arrange(dot)
  const stderr = code ? 'tool: Nothing listens to the command "go"\n' : ""
  expect(await capture(dot, "go")).toMatchObject({ code, stderr })
})

test("following a command leaves no wrapper behind", async () => {
  const target = listening(other())
  const { emit } = target.core
  await capture(piping(other().add(argv).args("go", {}), target), "go")
  expect(target.core.emit).toBe(emit)
})
