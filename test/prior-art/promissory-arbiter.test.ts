import createDot from "dotwire"
import { deliver } from "dotwire/deliver"
import { order } from "dotwire/order"
import { expect, test } from "vitest"
import { deferred, sleep } from "../support/async.js"

const create = (): any => createDot().add(deliver).add(order)

test("a topic reaches its ancestors and the root, in order of priority", () => {
  const dot = create()
  const seen = []
  dot.any((prop, _arg, _dot, event) => void seen.push([event, ...prop].join(".")))
  dot.any("job", () => void seen.push("parent"), { priority: 1 })
  dot.any("job.build", () => void seen.push("exact"), { priority: 2 })
  dot("job.build")
  expect(seen).toEqual(["exact", "parent", "job.build"])
})

test("a publisher is asynchronous by default, and synchronous on request", async () => {
  const dot = create()
  const publish = dot.with({ defer: true })
  const seen = []
  dot.on("job", (_prop, id) => void seen.push(id))
  const published = publish("job", 1)
  publish.with({ defer: false })("job", 2)
  await published
  expect(seen).toEqual([2, 1])
})

test("the promise waits for all subscribers, and rejects with their errors", async () => {
  const dot = create()
  dot.on("job", () => Promise.reject("one"))
  dot.on("job", () => sleep(1).then(() => Promise.reject("two")))
  await expect(dot("job")).rejects.toMatchObject({ errors: ["one", "two"] })
})

test.each([
  [1, 2],
  [{ share: 0.5 }, 3],
  [{ count: 1, settled: true }, 1],
  [{ share: 0.5, settled: true }, 2],
])("with the quorum %j it resolves after %i of four, the first failing", async (quorum, ended) => {
  const dot = create()
  const jobs = [deferred(), deferred(), deferred(), deferred()]
  for (const job of jobs) dot.on("job", () => job.promise)
  const outcomes = dot.with({ quorum }).gather("job")
  jobs[0].reject("failed")
  for (const job of jobs.slice(1)) await sleep(1).then(job.resolve)
  expect(await outcomes).toHaveLength(ended)
})

test("a semaphore limits the subscribers that run, and the results come in order", async () => {
  const dot = create()
  let [running, most] = [0, 0]
  for (const priority of [1, 2, 3, 4]) {
    const load = async () => {
      most = Math.max(most, ++running)
      await sleep(priority)
      running--
      return priority
    }
    dot.on("load", load, { priority })
  }
  const outcomes = await dot.with({ concurrency: 2 }).gather("load")
  expect([outcomes.map(({ value }) => value), most]).toEqual([[4, 3, 2, 1], 2])
})
