import type { Dot } from "dotwire"
import { listen, loadListeners, nameAt, names } from "../events.js"
import { timed } from "../measure.js"
import type { Contender, Row } from "../row.js"
import { checkCalls, payload, tally } from "../tally.js"
import { createWith, emitting } from "./emit.js"

type Emit = (index: number) => unknown
type Helpers = Record<string, (...values: unknown[]) => unknown>
type WithMeta = Dot & { with(controls: object): Dot }
type WithStore = Dot & { get(path: string): number }

class Order {
  amount = payload.amount
}
const order = new Order()
// By way of keys, which the engine stores as it does the strings that are written in a program.
const dotted = Object.keys(Object.fromEntries(names.map((name) => [`app.${name}`, 0])))

const eventemitter3 = emitting(1, async () => {
  const events = new (await import("eventemitter3")).EventEmitter()
  await listen(1, (name, { first }) => events.on(name, first))
  return (index) => events.emit(nameAt(index), payload)
})

async function inPlugin(dot: Dot): Promise<Dot> {
  const host = await dot.add(import("dotwire/plugin"))
  return new Promise((resolve) => void host.plugin((scope) => resolve(scope as Dot)))
}

function formRow(
  name: string,
  title: string,
  prepare: (dot: Dot) => Emit | Promise<Emit>,
  must = 2.5,
  aim = 1,
): Row {
  const dotwire = emitting(1, async () => {
    const dot = await createWith([])
    const listeners = await loadListeners(names.length)
    listeners.forEach(({ anyForm }, index) => {
      dot.on(nameAt(index), anyForm)
      dot.on(dotted[index]!, anyForm)
    })
    return prepare(dot)
  })
  return {
    name: `form-${name}`,
    title,
    contenders: { dotwire, eventemitter3 },
    targets: [{ against: ["eventemitter3"], must, aim }],
  }
}

const byHelper =
  (dot: Dot): Emit =>
  (index) =>
    (dot as unknown as Helpers)[nameAt(index)]!(payload)
const bare =
  (dot: Dot): Emit =>
  (index) =>
    dot(nameAt(index))
const ofClass =
  (dot: Dot): Emit =>
  (index) =>
    dot(nameAt(index), order)
const boxed =
  (dot: Dot): Emit =>
  (index) =>
    dot(nameAt(index), { arg: "text" })
const byDots =
  (dot: Dot): Emit =>
  (index) =>
    dot(dotted[index & 15]!, payload)

const reading = (pick: (dot: Dot) => Dot | Promise<Dot>): Contender =>
  timed(async () => {
    const { store } = await import("dotwire/store")
    const dot = (await pick(
      (await createWith([])).add(store({ order: payload })) as Dot,
    )) as WithStore
    return {
      run(count) {
        for (let index = 0; index < count; index++) tally.total += dot.get("order.amount")
      },
      check: checkCalls,
    }
  })

/** The ways to write an emit, each to one listener, and a read in a plugin. */
export const formRows: Row[] = [
  formRow("helper", "`dot.save(order)`", byHelper),
  formRow("bare", '`dot("save")`', bare),
  formRow("class", "An instance of a class as the argument", ofClass),
  formRow("plugin", "A helper on a plugin's `dot`", async (dot) => byHelper(await inPlugin(dot))),
  formRow("text", '`dot("save", { arg: "text" })`', boxed),
  formRow("dotted", '`dot("app.save", order)`', byDots),
  formRow("mixed", "Helper, bare, class, text and dotted in turn", (dot) => {
    const forms = [byHelper, bare, ofClass, boxed, byDots].map((form) => form(dot))
    return (index) => forms[index % forms.length]!(index)
  }),
  formRow(
    "with",
    '`dot.with({ meta })("save", order)`',
    async (plain) => {
      const dot = (await plain.add(import("dotwire/meta"))) as unknown as WithMeta
      const meta = { user: "ada" }
      return (index) => dot.with({ meta })(nameAt(index), payload)
    },
    8,
    3,
  ),
  {
    name: "get",
    title: "Read two levels of the store",
    contenders: { dotwire: reading((dot) => dot), "dotwire, in a plugin": reading(inPlugin) },
    targets: [{ of: "dotwire, in a plugin", against: ["dotwire"], must: 1.25, aim: 1 }],
  },
]
