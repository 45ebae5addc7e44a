import createDot from "dotwire"
import { el, Fragment, h, raw } from "dotwire/el"
import { jsxDEV } from "dotwire/jsx-dev-runtime"
import { renderToString } from "dotwire/render"
import fc from "fast-check"
import { describe, expect, test } from "vitest"

const invalid = expect.objectContaining({ code: "DOT_INVALID" })

describe("describing", () => {
  test("h, dot.el and JSX give the same", () => {
    const html = '<a href="/">one2</a>'
    expect(renderToString(h("a", { href: "/", key: 1 }, "one", 2))).toBe(html)
    expect(renderToString(createDot().add(el).el("a", { href: "/" }, "one", 2))).toBe(html)
    expect(renderToString(<a href="/">one{2}</a>)).toBe(html)
    expect(renderToString(jsxDEV("a", { href: "/", children: ["one", 2n] }))).toBe(html)
  })

  test("h refuses a child in the place of its props", () => {
    for (const child of ["text", 1, h("b"), [h("b")]]) {
      expect(() => h("p", child as any)).toThrow(invalid)
    }
  })

  test("components get their props and children, and empty children draw nothing", () => {
    const Box = ({ name, children }) => <div class={name}>{children}</div>
    const node = h(Box, { name: "box" }, null, true, [0, [false, "x"]], h(Fragment, null, <i />))
    expect(renderToString(node)).toBe('<div class="box">0x<i></i></div>')
  })

  test("elFind finds nothing on a server", () => {
    expect(createDot().add(el).elFind("task", 1)).toBeNull()
  })
})

test.for<[unknown, string]>([
  [<b title={'"<&>\r'}>{"<&>\r"}</b>, '<b title="&quot;&lt;&amp;&gt;&#13;">&lt;&amp;&gt;&#13;</b>'],
  [
    <b id={["task", 7, ["a"]]} class={["a", false, "", "b"]} />,
    '<b id="task.7.a" class="a b"></b>',
  ],
  [<input disabled aria-expanded required={false} />, '<input disabled aria-expanded="true">'],
  [
    <b draggable={false} data-on={false} tabindex={0} />,
    '<b draggable="false" data-on="false" tabindex="0"></b>',
  ],
  [<b onClick={() => 1} ref={() => 1} title={null} style={{}} />, "<b></b>"],
  [
    <b style={{ fontSize: 0, "--myColor": "red", top: null }} />,
    '<b style="font-size:0;--myColor:red"></b>',
  ],
  [<b style={{ color: "red;top:0" }} />, '<b style="color:red\\3b top:0"></b>'],
  [
    h("svg", { strokeWidth: 2, clipPathUnits: "a", xlinkHref: "#a", tabIndex: 0, viewBox: "0" }),
    '<svg stroke-width="2" clipPathUnits="a" xlink:href="#a" tabindex="0" viewBox="0"></svg>',
  ],
  [h("meta", { httpEquiv: "refresh" } as any), '<meta http-equiv="refresh">'],
  [
    <b style={{ webkitLineClamp: 2, cssFloat: "left" }} />,
    '<b style="-webkit-line-clamp:2;float:left"></b>',
  ],
  [
    <x-plot online once="1" rows={[{}]} format={String} tags={["a", "b"]} fontSize="2" />,
    '<x-plot online once="1" tags="a b" fontSize="2"></x-plot>',
  ],
  [<input defaultValue="a" value="b" />, '<input value="b">'],
  [<pre>{"\nx"}</pre>, "<pre>\n\nx</pre>"],
  [<textarea value={"\n</textarea>"} />, "<textarea>\n\n&lt;/textarea&gt;</textarea>"],
  [<input defaultValue="a" defaultChecked />, '<input value="a" checked>'],
  [
    <style>{"a > b { content: '</style><b>' }"}</style>,
    "<style>a > b { content: '\\3c /style>\\3c b>' }</style>",
  ],
  [<style>{["<", "/style>"]}</style>, "<style>\\3c /style></style>"],
  [
    <svg>
      <style>{"a > b"}</style>
      <link />
    </svg>,
    "<svg><style>a &gt; b</style><link></link></svg>",
  ],
  [
    <svg>
      <foreignObject>
        <br />
      </foreignObject>
    </svg>,
    "<svg><foreignObject><br></foreignObject></svg>",
  ],
  [<p>{[null, undefined, false].map((html: any) => raw(html))}</p>, "<p></p>"],
  [<script>{raw("a < b")}</script>, "<script>a < b</script>"],
  [<iframe srcdoc={raw("<b>")} />, '<iframe srcdoc="&lt;b&gt;"></iframe>'],
  [<img src="data:image/png;base64,AA" />, '<img src="data:image/png;base64,AA">'],
  [<a href="/?q=a;javascript:b" />, '<a href="/?q=a;javascript:b"></a>'],
  [
    <html lang="en">
      <head>
        <title>a</title>
      </head>
    </html>,
    '<html lang="en"><head><title>a</title></head></html>',
  ],
  [
    <select multiple value={[1, "a & b"]}>
      <optgroup>
        <option value={1} />
        <option selected>2</option>
      </optgroup>
      <option>{" a  & b "}</option>
    </select>,
    '<select multiple><optgroup><option value="1" selected></option><option>2</option></optgroup><option selected> a  &amp; b </option></select>',
  ],
])("case %# is written as the HTML standard reads it", ([node, html]) => {
  expect(renderToString(node)).toBe(html)
})

test.for("area base br col embed hr img input link meta source track wbr".split(" "))(
  "<%s> is void",
  (tag) => {
    expect(renderToString(h(tag))).toBe(`<${tag}>`)
    expect(() => renderToString(h(tag, null, "text"))).toThrow(invalid)
  },
)

test.for<[string, unknown]>([
  ["a tag with a space", h("img src=x")],
  ["no tag", h(undefined as any)],
  ["an attribute with a quote", h("b", { 'a"b': 1 } as any)],
  ["a style with a colon", h("b", { style: { "a:b;c": 1 } as any })],
  ["a listener as text", h("b", { onclick: "run()" } as any)],
  ["a listener in capitals", h("b", { ONCLICK: "run()" } as any)],
  ["a function as a title", h("b", { title: (() => 1) as any })],
  ["a script URL", <a href="javascript:run()" />],
  ["a disguised script URL", <form action={"\u0001 JaVa\tScr\nipt:run()"} />],
  ["a script URL as an object", <a href={new URL("javascript:run()")} />],
  ["a script URL in an animation", <animate values="/;javascript:run()" />],
  ["a data URL in a frame", <iframe src="data:text/html,<b>" />],
  ["className", h("p", { className: "a" } as any)],
  ["dangerouslySetInnerHTML", h("p", { dangerouslySetInnerHTML: {} } as any)],
  ["a handler that starts like a word", h("body", { ononline: "run()" } as any)],
  ["a script URL in React's spelling", h("use", { xlinkHref: "javascript:run()" })],
  ["htmlFor", h("label", { htmlFor: "a" } as any)],
  ["text as srcdoc", h("iframe", { srcdoc: "<b>" as any })],
  ["text in a script", <script>run()</script>],
  ["text in an SVG script", <svg>{h("SCRIPT", null, "run()")}</svg>],
  ["raw text that ends its script", <script>{raw("'</script>'")}</script>],
  ["JSON in the shape of a node", JSON.parse(JSON.stringify(<b />))],
  ["a promise", Promise.resolve("text")],
])("refuses %s", ([, node]) => {
  expect(() => renderToString(node)).toThrow(invalid)
})

test("any name and value gives one element or a coded error", () => {
  const text = fc.oneof(fc.string(), fc.constantFrom("b", "href", "style", "__proto__", "on", "id"))
  fc.assert(
    fc.property(text, text, fc.jsonValue(), fc.string(), (tag, name, value, child) => {
      let html: string
      try {
        html = renderToString(h(tag, { [name]: value }, child))
      } catch (error) {
        return void expect(error).toEqual(invalid)
      }
      expect(html).toMatch(/^<[\w:.-]+( [\w:.-]+(="[^"<>]*")?)?>([^<]|<[^a-z/!?])*<\/[\w:.-]+>$/i)
    }),
    { numRuns: 2000 },
  )
})

test("thousands of distinct names are all written", () => {
  const names = Array.from({ length: 2500 }, (_, index) => `data-n${index}`)
  const html = renderToString(names.map((name) => h("br", { [name]: 1 })))
  expect(html).toBe(names.map((name) => `<br ${name}="1">`).join(""))
})

test("attributes are written alike wherever they stand among others", () => {
  const written: [prop: string, value: unknown, html: string][] = [
    ["title", '"', ' title="&quot;"'],
    ["lang", "", ' lang=""'],
    ["size", 2, ' size="2"'],
    ["disabled", true, " disabled"],
    ["hidden", false, ""],
    ["aria-expanded", true, ' aria-expanded="true"'],
    ["src", "a.png", ' src="a.png"'],
    ["class", ["a", "b"], ' class="a b"'],
    ["onInput", () => {}, ""],
    ["name", null, ""],
  ]
  fc.assert(
    fc.property(fc.shuffledSubarray(written), (chosen) => {
      const props = Object.fromEntries(chosen.map(([prop, value]) => [prop, value]))
      const attributes = chosen.map(([, , html]) => html).join("")
      expect(renderToString(h("input", props))).toBe(`<input${attributes}>`)
    }),
  )
})

test("long lists of short and long children keep their order", () => {
  const texts = Array.from({ length: 9000 }, (_, index) =>
    `${index},`.repeat(index % 999 ? 1 : 9000),
  )
  const html = renderToString([<p>{texts}</p>, texts])
  expect(html === `<p>${texts.join("")}</p>${texts.join("")}`).toBe(true)
})
