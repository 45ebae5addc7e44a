import fc from "fast-check"

/** The instances of a stack: a root, its namespace, a namespace of that, and a stranger. */
export const PLACES = ["root", "child", "grandchild", "stranger"]

const weighted = (weights: Record<string, number>) =>
  fc.constantFrom(...Object.entries(weights).flatMap(([name, count]) => Array(count).fill(name)))

// Few places and paths, so that parts meet often.
const place = weighted({ root: 5, child: 3, grandchild: 1, stranger: 2 })

// A space starts a new string, so "a x.y" is written `("a", "x.y")`.
const spelled = (paths: Record<string, number>) =>
  fc
    .tuple(weighted(paths), fc.array(fc.constantFrom(" ", "."), { minLength: 3, maxLength: 3 }))
    .map(([path, joints]) => path.replace(/\./g, (_, index) => joints[(index - 1) / 2]))

const partPath = spelled({ "": 3, a: 6, "a.x": 3, "a.x.y": 3, "a.x.y.z": 1, b: 1 })
const emitPath = spelled({ a: 2, "a.x": 2, "a.x.y": 4, "a.x.y.z": 2, b: 1 })

// The number of microtasks that a part waits. With 0 it is synchronous.
const delay = fc.constantFrom(0, 0, 0, 1, 3, 12)

const part = (kind: string, fields = {}) =>
  fc.record(
    {
      kind: fc.constant(kind),
      place,
      path: partPath,
      delay,
      owner: weighted({ instance: 4, plugin: 2, lazy: 1 }),
      // The emits, by their number, that it fails or refuses, if that is what it does.
      targets: weighted({ all: 2, odd: 1, even: 1 }),
      ...fields,
    },
    { noNullPrototype: true },
  )

const listener = part("listener", {
  method: weighted({ any: 3, on: 1 }),
  phase: weighted({ main: 5, before: 1, after: 1 }),
  does: weighted({ nothing: 3, answer: 2, fail: 3, failOnce: 2, emit: 1, dispose: 1 }),
})

const middleware = part("use", {
  does: weighted({ pass: 1, retry: 4, handle: 1, change: 2, replace: 1, detach: 2, answer: 1 }),
})

const parts = fc.oneof(
  { weight: 8, arbitrary: listener },
  { weight: 5, arbitrary: middleware },
  { weight: 5, arbitrary: part("pipe", { target: fc.constantFrom(...PLACES) }) },
  { weight: 2, arbitrary: part("guard", { by: weighted({ use: 2, before: 2, cancel: 1 }) }) },
  { weight: 2, arbitrary: part("catch", { does: weighted({ handle: 3, rethrow: 1 }) }) },
  { weight: 2, arbitrary: part("outsider", { does: weighted({ pass: 3, refuse: 1, drop: 1 }) }) },
  part("freeze"),
  part("schema", { does: weighted({ pass: 1, change: 2, refuse: 1 }) }),
  part("transform", { does: weighted({ change: 4, refuse: 1 }) }),
  part("moderate"),
)

const flawed = { kind: "listener", method: "any", phase: "main", does: "fail", delay: 1 }

// What many apps have. Drawn one by one, these would seldom come together.
const usualParts = fc.subarray(
  [
    { kind: "catch", place: "root", does: "handle" },
    { kind: "pipe", place: "root", target: "stranger" },
    { kind: "listener", place: "stranger", method: "any", phase: "main", does: "answer" },
    { kind: "use", place: "root", does: "retry" },
    { ...flawed, place: "root", targets: "even" },
    { ...flawed, place: "stranger", targets: "odd" },
  ].map((part) => ({ path: "", delay: 0, owner: "instance", ...part })),
)

const step = (kind: string, fields = {}) =>
  fc.record({ kind: fc.constant(kind), delay, ...fields }, { noNullPrototype: true })

const emit = step("emit", {
  place,
  path: emitPath,
  way: weighted({ call: 5, meta: 1, concurrency: 2, bubble: 1, broadcast: 2 }),
  awaited: fc.boolean(),
})

const steps = fc.oneof(
  { weight: 12, arbitrary: emit },
  { weight: 2, arbitrary: step("dispose", { plugin: fc.nat(3) }) },
  step("close", { place: fc.constantFrom("child", "grandchild") }),
  step("replay"),
)

// A part that cannot stand where it was drawn is moved or left out.
function makeValid(drawn: any[]) {
  const taken = new Set()
  return drawn.flatMap((each) => {
    const part = { ...each }
    if (part.kind === "outsider") Object.assign(part, { path: "", owner: "instance" })
    if (part.kind === "schema") part.path = part.path[0] ?? "a"
    if (part.kind === "moderate") part.path = part.path.replaceAll(" ", ".") || "a"
    if (part.kind === "pipe" && part.target === part.place) return []
    if (part.owner === "lazy" && (part.path[0] !== "a" || part.kind === "freeze")) {
      part.owner = "instance"
    }
    if (part.kind !== "schema" && part.kind !== "moderate") return [part]

    const key = [part.kind, part.place, part.path].join()
    if (taken.has(key)) return []
    taken.add(key)
    return [part]
  })
}

/** A random app, and what happens to it. */
export const stackPlan = fc.record(
  {
    parts: fc
      .tuple(fc.array(parts, { maxLength: 14, size: "max" }), usualParts)
      .map((drawn) => makeValid(drawn.flat())),
    steps: fc.array(steps, { minLength: 1, maxLength: 6 }),
    // Without `settle`, a failure that nobody takes is an unhandled rejection.
    settles: fc.boolean(),
    firstLoadFails: fc.boolean(),
  },
  { noNullPrototype: true },
)

/** The arguments that spell a path. */
export const argumentsOf = (path: string) => (path ? path.split(" ") : [])

/** The keys of a path, with every dot read as a step. */
export const stepsOf = (path: string) => (path ? path.split(/[ .]/) : [])

/** The keys of a path as an emit reads it: only the first string is a dot path. */
export function keysOf(path: string) {
  const [first, ...later] = argumentsOf(path)
  return first ? [...first.split("."), ...later] : []
}

export const startsWith = (keys: string[], start: string[]) =>
  start.every((key, index) => keys[index] === key)

/** Whether a part fails or refuses the emit with this number. */
export const isTarget = ({ targets }, id: number) =>
  targets === "all" || targets === (id % 2 ? "odd" : "even")
