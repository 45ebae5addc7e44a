// @vitest-environment happy-dom
import { h } from "dotwire/el"
import { expect, test } from "vitest"
import { createMount } from "./mounting.js"
import { home } from "./site.js"

const shared = [
  <html lang="en" />,
  <title>{"Shop & co"}</title>,
  <meta name="description" content="shared" />,
]

const first = [
  <head>
    <meta property="og:image" content="/a.png" />
    <link rel="canonical" href="/a" />
    <style>{"a{}"}</style>
  </head>,
  <html lang="de" dir="ltr" />,
  <title>First</title>,
  <head>
    <meta name="description" content="own" />
    <meta property="og:image" content="/b.png" />
    <meta property="og:image" content="/c.png" />
    <link rel="canonical" href="/b" />
  </head>,
]

const read = () => [
  document.documentElement.getAttributeNames().sort().join() + document.documentElement.lang,
  ...[...document.head.children].map(({ outerHTML }) => outerHTML).sort(),
]

async function load(content: unknown) {
  const { html } = await home(() => [content, <main />], { head: shared }).get("/")
  const parsed = new DOMParser().parseFromString(html, "text/html")
  document.documentElement.remove()
  document.append(document.importNode(parsed.documentElement, true))
  return html
}

test("on a server, the last of each kind wins, and a list stays whole", async () => {
  const html = await load(first)
  expect(html.match(/(?<=(content|href)=")[/\w.]+(?=")/g)).toEqual([
    "own",
    "/b.png",
    "/c.png",
    "/b",
  ])
})

test.for([
  [first, null],
  [null, first],
  [first, first.slice(0, 2)],
])("in the browser, change %# gives the head that the server would", async ([before, after]) => {
  await load(after)
  const expected = read()

  const { dot, set } = createMount({ page: { content: before } })
  await load(before)
  const [served, elements] = [read(), [...document.head.children]]
  dot.view("page", () => [dot.get("page").content, <main />])
  const unmount = dot.mount(document.body, "page")
  expect([read(), elements.every(({ isConnected }) => isConnected)]).toEqual([served, true])

  await set("page", { content: after })
  expect(read()).toEqual(expected)
  unmount()
})

test("what other scripts add to the head, the body and its classes stays", async () => {
  const { dot, set } = createMount({ wide: true })
  await load(<body class="wide" />)
  document.head.insertAdjacentHTML("beforeend", '<meta name="foreign">')
  document.body.insertAdjacentHTML("afterbegin", '<main id="before"></main>')
  document.body.insertAdjacentHTML("beforeend", '<main id="after"></main>')
  // As a script does that runs while the page is still being parsed.
  document.querySelector("script").insertAdjacentHTML("beforebegin", '<main id="early"></main>')
  document.body.classList.add("dark")
  const ours = document.querySelector("main:not([id])")

  dot.view("page", () => [<body class={dot.get("wide") ? "wide" : "slim"} />, <main />])
  const unmount = dot.mount(document.body, "page")
  await set("wide", false)
  expect([ours.isConnected, document.body.className]).toEqual([true, "slim dark"])
  unmount()
  expect([...document.querySelectorAll("main, [name=foreign]")].map(({ id }) => id)).toEqual([
    "",
    "before",
    "early",
    "after",
  ])
})

test("the server's elements that the browser does not draw go, and the next take their place", async () => {
  const { dot, set } = createMount({ tag: "nav" })
  await load(<nav />)
  document.body.insertAdjacentHTML("afterbegin", "<header></header>")
  document.body.insertAdjacentHTML("beforeend", "<footer></footer>")
  const tags = () =>
    [...document.querySelectorAll("body > :not(script)")].map(({ localName }) => localName)

  dot.view("page", () => h(dot.get("tag")))
  const unmount = dot.mount(document.body, "page")
  expect(tags()).toEqual(["header", "nav", "footer"])
  await set("tag", "p")
  expect(tags()).toEqual(["header", "p", "footer"])
  unmount()
})
