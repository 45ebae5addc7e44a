// Random trees, and the property that every way of drawing one gives the same DOM. It runs on
// happy-dom and in Chromium.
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
const some = (model: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(model, { requiredKeys: [] })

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
  const option = element("option", some({ key, value: maybe("a", "b") }), line)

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
            list(option),
          ),
        ]
      : []),
  ]

  return fc.letrec((tie) => {
    const children = fc.oneof(tie("flow"), list(tie("flow")))
    const shape = fc.oneof(
      element("circle", some({ key, r: maybe(1, 2), pathLength: maybe(3) })),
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
              element("pre", keyed, children),
              element("template", keyed, children),
            ]
          : []),
      ),
      root: list(tie("flow")),
    }
  }).root
}

// What a node shows and would submit, whatever the order of its attributes and cuts in its text.
function describe(parent: any): unknown[] {
  const found = []
  for (const node of (parent.content ?? parent).childNodes) {
    if (node.nodeType === 3) {
      found.push((typeof found.at(-1) === "string" ? found.pop() : "") + node.data)
    } else {
      const attributes = [...node.attributes].map(
        ({ name, value }) => `${name}=${name === "style" ? node.style.cssText : value}`,
      )
      found.push([
        node.namespaceURI,
        node.localName,
        attributes.sort(),
        node.value,
        node.checked,
        node.selected,
        describe(node),
      ])
    }
  }
  return found
}

function mounted(tree: unknown, html = "") {
  const dot: any = createDot().add(view).add(settle)
  const box = document.createElement("div")
  box.innerHTML = html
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
    const parsed = document.createElement("div")
    parsed.innerHTML = html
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

    const ways = {
      built: mounted(target),
      hydrated,
      patched,
      turned,
      mended: mounted(target, renderToString(other)),
    }
    const expected = JSON.stringify(describe(parsed))
    for (const [way, { box }] of Object.entries(ways)) {
      // Adoption keeps attributes that no prop speaks of, so only the text is sure to be the same.
      const same =
        way === "mended"
          ? box.textContent === parsed.textContent
          : JSON.stringify(describe(box)) === expected
      if (!same)
        throw new Error(
          `${way}: ${box.innerHTML}\nparsed: ${html}\n${JSON.stringify(describe(box))}\n${expected}`,
        )
    }
  })
  await fc.assert(property, { ...parameters, includeErrorInReport: true })
  return runs
}
