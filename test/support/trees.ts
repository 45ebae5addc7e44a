// Random trees, and the property that every way of drawing one gives the same DOM. It runs on
// happy-dom and in real browsers.
import createDot from "dotwire"
import { Fragment, h as typedH, raw } from "dotwire/el"
import { renderToString } from "dotwire/render"
import { settle } from "dotwire/settle"
import { view } from "dotwire/view"
import fc from "fast-check"

const h = typedH as any
const Box = ({ children }) => h("section", null, children)
const Pair = ({ children }) => [children, "!"]
const maybe = <Value>(...values: Value[]) => fc.constantFrom(undefined, ...values)

// Any of these props and all of the required ones, in any order.
const some = (model: Record<string, fc.Arbitrary<unknown>>, requiredKeys: string[] = []) =>
  fc.record(model, { requiredKeys }).chain((props) => {
    const entries = Object.entries(props)
    return fc.shuffledSubarray(entries, { minLength: entries.length }).map(Object.fromEntries)
  })

/** With `whole`, it also holds what only a complete HTML parser reads rightly. */
function trees(whole: boolean) {
  const key = maybe<unknown>("a", "b", "c", 0, 1)
  const word = fc.constantFrom(
    "a",
    "b",
    "",
    " ",
    '<&">',
    "&amp;",
    ...(whole ? ["\nx", "\r\n"] : []),
  )
  const line = fc.constantFrom("a", "b", "", "<&")
  const attributes = some({
    key,
    id: maybe<unknown>("x", ["x", 1]),
    class: maybe<unknown>("c", ["c", false, "d"]),
    title: word,
    hidden: fc.boolean(),
    draggable: fc.boolean(),
    "aria-expanded": maybe(true, false),
    style: maybe<unknown>("color: red", { color: "blue", marginTop: 0 }, { "--x": "1" }, {}),
  })
  const element = (tag, props, children: fc.Arbitrary<unknown> = fc.constant(undefined)) =>
    fc.tuple(props, children).map(([own, content]) => h(tag, own, content))
  const list = (item: fc.Arbitrary<unknown>) => fc.array(item, { maxLength: 5 })
  const keyed = some({ key })
  const option = element(
    "option",
    some({ key, value: maybe("a", "b"), selected: maybe(true), disabled: maybe(true) }),
    line,
  )
  const name = maybe(
    "remove",
    "firstChild",
    "nextSibling",
    "insertBefore",
    "setAttribute",
    "style",
    "nodeName",
    "parentNode",
    "contains",
  )

  const controls = [
    element("input", some({ key, value: maybe("a", "b", ""), disabled: fc.boolean() })),
    element(
      "input",
      fc.record({ key, type: fc.constant("checkbox"), checked: maybe(true, false) }),
    ),
    element("textarea", some({ key, value: whole ? word : maybe("a", "b") })),
    ...(whole
      ? [
          element(
            "select",
            some({ key, value: maybe("a", "b", "z"), multiple: fc.boolean() }),
            list(fc.oneof(option, option, element("optgroup", keyed, list(option)))),
          ),
          element(
            "input",
            some(
              {
                type: fc.constantFrom("range", "range", "number", "color", "text", "hidden"),
                value: maybe<unknown>(3, 150, "2.50", "#102030", "a\nb"),
                defaultValue: maybe(7, 120),
                min: maybe(2, -50),
                max: maybe(10, 200),
                step: maybe<unknown>(5, "any"),
                name,
              },
              ["type"],
            ),
          ),
          element(
            "input",
            some(
              {
                type: fc.constant("radio"),
                checked: maybe(true, false),
                defaultChecked: maybe(true),
              },
              ["type"],
            ),
          ),
          element("button", some({ name })),
          element("video", some({ key, muted: fc.boolean(), loop: fc.boolean() })),
          element("progress", some({ value: maybe(1, 5), max: maybe(2, 10) })),
          element("details", some({ open: fc.boolean() })),
        ]
      : []),
  ]

  return fc.letrec((tie) => {
    const children = fc.oneof(tie("flow"), list(tie("flow")))
    const shape = fc.oneof(
      element(
        "circle",
        some({
          key,
          r: maybe(1, 2),
          pathLength: maybe(3),
          strokeWidth: maybe(2),
          ...(whole && { tabIndex: maybe(0), xlinkHref: maybe("#a") }),
        }),
      ),
      element("text", keyed, word),
      ...(whole ? [element("title", keyed, line), element("foreignObject", keyed, children)] : []),
    )
    const rows = list(element("tr", keyed, element("td", keyed, children)))
    return {
      flow: fc.oneof(
        { maxDepth: 3, withCrossShrink: true },
        fc.oneof(
          word,
          fc.constantFrom(null, true, 0, raw("<i>r</i>t"), raw("u"), raw("")),
          element("br", keyed),
          ...controls,
        ),
        {
          weight: 3,
          arbitrary: fc
            .constantFrom("div", "span")
            .chain((tag) => element(tag, attributes, children)),
        },
        {
          weight: 3,
          arbitrary: fc
            .constantFrom(Fragment, Box, Pair)
            .chain((tag) => element(tag, keyed, children)),
        },
        list(tie("flow")),
        element("svg", some({ key, viewBox: maybe("0 0 1 1") }), list(shape)),
        ...(whole
          ? [
              element("table", keyed, element("tbody", keyed, rows)),
              element("form", attributes, list(fc.oneof(...controls))),
              element("pre", keyed, children),
              element("template", keyed, children),
            ]
          : []),
      ),
      root: list(tie("flow")),
    }
  }).root
}

// prettier-ignore
const LIVE = [
  "value", "checked", "selected", "selectedIndex", "muted", "open", "position", "tabIndex", "type",
]

// A form's fields hide its members.
const member = (node: any, name: string) =>
  node.constructor.name === "HTMLFormElement"
    ? Reflect.get(Object.getPrototypeOf(node), name, node)
    : node[name]

// What a node shows and would submit, whatever the order of its attributes and cuts in its text.
function describe(parent: any): unknown[] {
  const found = []
  for (const node of (parent.content ?? parent).childNodes) {
    if (node.nodeType === 3) {
      found.push((typeof found.at(-1) === "string" ? found.pop() : "") + node.data)
    } else {
      const attributes = [...node.attributes].map(
        ({ namespaceURI, name, value }) =>
          `${namespaceURI} ${name}=${name === "style" ? member(node, "style").cssText : value}`,
      )
      const live = LIVE.map((name) => `${name}:${node[name]}`).filter(
        (each) => !/:undefined$/.test(each),
      )
      found.push([node.namespaceURI, node.localName, attributes.sort(), live, describe(node)])
    }
  }
  return found
}

// Leaves each control as a person would: changed, and deaf to its attributes.
function useControls(box: Element) {
  for (const field of box.querySelectorAll<any>("input:not([type=hidden]), textarea, select")) {
    const last = field.options && [...field.options].at(-1)
    if (last) last.selected = true
    else if (/checkbox|radio/.test(field.type))
      field.checked = field.type === "radio" || !field.checked
    else if (!field.options) field.value = field.type === "color" ? "#abcdef" : "9"
  }
}

// The same tree in new nodes, so that a draw has to look at each. `bind` gives the fields' props.
function copy(child: any, bind = (_tag: string, _props: any) => ({})): any {
  if (Array.isArray(child)) return child.map((each) => copy(each, bind))
  if (!child?.props || typeof child.tag === "symbol") return child
  const children = copy(child.props.children, bind)
  return { ...child, props: { ...child.props, ...bind(child.tag, child.props), children } }
}

const boundTo =
  (isSecond: boolean) =>
  (tag: string, { type }: any) => {
    if (/checkbox|radio/.test(type)) return { checked: isSecond }
    if (tag === "select") return { value: isSecond ? "a" : "b" }
    return /input|textarea/.test(tag) ? { value: isSecond ? "4" : "6" } : {}
  }

function parse(tree: unknown) {
  const box = document.createElement("div")
  box.innerHTML = renderToString(tree)
  return box
}

function expectSame(way: string, box: Element, parsed: Element) {
  const [found, expected] = [box, parsed].map((each) => JSON.stringify(describe(each)))
  if (found === expected) return
  throw new Error(`${way}: ${box.innerHTML}\nparsed: ${parsed.innerHTML}\n${found}\n${expected}`)
}

function mounted(tree: unknown, html = "", prepare = (_box: Element) => {}) {
  const dot: any = createDot().add(view).add(settle)
  const box = document.createElement("div")
  box.innerHTML = html
  prepare(box)
  const before = [...box.querySelectorAll("*")]
  const show = (next: unknown) => dot.settle(() => dot.set("page", { tree: next }))
  dot.set("page", { tree })
  dot.view("page", () => dot.get("page").tree)
  dot.mount(box, "page")
  return { box, show, adopted: before.every((element) => box.contains(element)) }
}

/** Throws a counterexample, if it finds one. Gives the number of trees that it tried. */
export async function checkTrees(whole: boolean, parameters: { numRuns: number; seed?: number }) {
  let runs = 0
  const tree = trees(whole)
  const property = fc.asyncProperty(tree, tree, tree, async (first, other, target) => {
    runs++
    const html = renderToString(target)
    const parsed = parse(target)
    const hydrated = mounted(target, html)
    if (!hydrated.adopted) throw new Error(`Hydration replaced an element of ${html}`)

    // Rotated, the same children come back in another order.
    const [patched, turned] = [
      mounted(first, renderToString(first)),
      mounted([...target.slice(1), ...target.slice(0, 1)]),
    ]
    await patched.show(other)
    await patched.show(target)
    await turned.show(target)

    const ways = { built: mounted(target), hydrated, patched, turned }
    for (const [way, { box }] of Object.entries(ways)) expectSame(way, box, parsed)
    // Adoption keeps attributes that no prop speaks of, so only the text is sure to be the same.
    const { box: mended } = mounted(target, renderToString(other))
    if (mended.textContent !== parsed.textContent) throw new Error(`mended: ${mended.innerHTML}`)

    useControls(parsed)
    expectSame("used, then hydrated", mounted(target, html, useControls).box, parsed)
    for (const [way, { box, show }] of Object.entries(ways)) {
      useControls(box)
      await show(copy(target))
      expectSame(`${way}, used and redrawn`, box, parsed)
    }

    const bound = mounted(copy(target, boundTo(false)))
    useControls(bound.box)
    await bound.show(copy(target, boundTo(true)))
    expectSame("used, then overruled", bound.box, parse(copy(target, boundTo(true))))
  })
  await fc.assert(property, { ...parameters, includeErrorInReport: true })
  return runs
}
