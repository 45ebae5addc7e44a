// @vitest-environment happy-dom
import createDot from "dotwire"
import { controller, hydrate, notFound, redirect, useNavigation } from "dotwire/controller"
import { persist } from "dotwire/persist"
import { storage } from "dotwire/persist/storage"
import { settle } from "dotwire/settle"
import { store } from "dotwire/store"
import { useEffect, useRef, useState } from "dotwire/view"
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from "vitest"
import { deferred } from "../../support/async.js"
import { createSite } from "./site.js"

let fullLoads: string[]

beforeEach(() => {
  fullLoads = []
  for (const name of ["assign", "replace", "reload"] as const) {
    vi.spyOn(location, name).mockImplementation((url = "") => {
      if (!String(url).includes("#")) fullLoads.push(`${name} ${url && new URL(url).pathname}`)
    })
  }
})
afterEach(() => {
  vi.restoreAllMocks()
  localStorage.clear()
  sessionStorage.clear()
})

const $ = (selector: string) => document.querySelector<any>(selector)

function Counter({ id }) {
  const [count, setCount] = useState(0)
  return (
    <b id={id} onClick={() => setCount(count + 1)}>
      {count}
    </b>
  )
}

function shared(dot) {
  dot.add(store({ cart: [], user: { name: "Kim" } }))
  dot.view("frame", (_prop, { children }) => {
    const { state, url, form } = useNavigation()
    return (
      <div>
        <output>{[state, url?.pathname, form?.get("text")].filter(Boolean).join(" ")}</output>
        <input id="outer" />
        <Counter id="outer-count" />
        {children}
      </div>
    )
  })
  dot.view("note", (_prop, { id, error }) => (
    <main>
      <h1>Note {id}</h1>
      <Counter id="count" />
      <form id="edit" method="post" action="/save">
        <input type="hidden" name="id" value={id} />
        <input id="text" name="text" aria-invalid={!!error} />
        <input id="box" type="checkbox" name="box" />
        <input id="secret" type="password" name="secret" />
        <select id="size" name="size">
          <option value="S">S</option>
          <option value="M">M</option>
        </select>
      </form>
      <form method="post" action="/comment">
        <input type="hidden" name="id" value={id} />
        <textarea id="comment" name="comment" />
      </form>
    </main>
  ))
  dot.view("profile", () => <h1>{dot.get("user").name.trim()}</h1>)
  dot.controller("show", { route: "/notes/:id", layout: "frame" }, (_prop, { params, query }) => {
    if (params.id === "gone") throw notFound()
    return dot.note({ id: query.get("id") ?? params.id })
  })
}

type Run = (dot: any, visit: any) => unknown

/** Opens a note. The server's `run` serves a post to /save and a visit of /server. */
async function open(run: Run = () => redirect("/notes/1"), setup = (_dot): unknown => undefined) {
  const requests: string[] = []
  const site = createSite((dot) => {
    shared(dot)
    const serve = (_prop, visit) => (requests.push(visit.request.method), run(dot, visit))
    dot.controller("save", { route: "/save", method: "POST", layout: "frame" }, serve)
    dot.controller("server", { route: "/server", layout: "frame" }, serve)
    dot.controller("missing", { route: "*" }, () => <h1>The server's 404</h1>)
  })
  history.replaceState(null, "", "/notes/1")
  document.body.innerHTML = /<body>(.*)<\/body>/.exec((await site.get("/notes/1")).html)[1]
  const fetch = vi
    .spyOn(globalThis, "fetch")
    .mockImplementation((url, init) => site.handler(new Request(url, init)))

  const errors = []
  const dot: any = createDot()
    .add(controller)
    .add(settle({ onError: (error) => errors.push(error) }))
  shared(dot)
  await setup(dot)
  const router = await hydrate(dot)
  onTestFinished(router.stop)

  const submit = () =>
    $("#edit").dispatchEvent(new SubmitEvent("submit", { bubbles: true, cancelable: true }))
  const post = () => (submit(), dot.settle())
  const traverse = async (step: number) => {
    const moved = new Promise((resolve) => addEventListener("popstate", resolve, { once: true }))
    history.go(step)
    await moved
    await dot.settle()
  }
  const fill = async () => {
    for (const id of ["outer", "text", "secret", "comment"]) $(`#${id}`).value = id
    $("#box").checked = true
    $("#size").value = "M"
    $("#count").click()
    $("#outer-count").click()
    await dot.settle()
  }
  return { dot, router, errors, requests, fetch, submit, post, traverse, fill }
}

const entered = () =>
  [
    ...["outer", "text", "secret", "comment"].map((id) => $(`#${id}`).value),
    $("#box").checked && "box",
    $("#size").value === "M" && "size",
  ]
    .filter(Boolean)
    .join(" ")
const ALL = "outer text secret comment box size"
const counts = () => $("#outer-count").textContent + $("#count").textContent

describe("what a person entered", () => {
  test.for<[string, object, string, string]>([
    ["/notes/2", {}, "outer", "10"],
    ["/notes/1?id=2", {}, "outer", "11"],
    ["/notes/1", {}, "outer", "11"],
    ["/notes/2", { stay: true }, ALL, "11"],
  ])("after a link to %s %o", async ([path, options, fields, state]) => {
    const { router, fill } = await open()
    await fill()
    await router.navigate(path, options)
    expect([entered(), counts()]).toEqual([fields, state])
  })

  test("comes back with the history, less a password, and is stored likewise", async () => {
    const { router, fill, traverse } = await open()
    await fill()
    await router.navigate("/notes/2")
    await traverse(-1)
    expect(entered()).toBe("outer text comment box size")

    dispatchEvent(new Event("pagehide"))
    expect(sessionStorage.getItem("dotwire:history")).toMatch(/^(?!.*"secret").*"value":"text"/)
  })

  test.for<[string, Run, string]>([
    ["returns to its page", () => redirect("/notes/1"), "outer comment"],
    ["goes to the next record", () => redirect("/notes/1?id=2"), "outer"],
    ["is answered with the next record", (dot) => dot.note({ id: 2 }), "outer"],
    ["is refused", (dot) => dot.note({ id: 1, error: true }), ALL],
    ["is answered with 205", () => new Response(null, { status: 205 }), ALL],
  ])("after a post that %s", async ([, run, fields]) => {
    const { fill, post } = await open(run)
    await fill()
    await post()
    expect(entered()).toBe(fields)
  })

  test("stays in another form only while that is for the same record", async () => {
    let id = 1
    const { post } = await open(undefined, (dot) => {
      dot.view("queue", () => dot.note({ id: dot.get("next") ?? 1 }))
      dot.controller("next", { route: "/queue" }, async () => {
        await dot.set("next", id)
        return dot.queue()
      })
      dot.controller("done", { route: "/save", method: "POST" }, () => (id++, redirect("/queue")))
    })
    await post()
    $("#comment").value = "for 2"
    await post()
    expect([$("h1").textContent, $("#comment").value]).toEqual(["Note 3", ""])
  })

  test("is one step back from the answer to a post that failed, which is reported", async () => {
    const { fill, post, traverse, errors, requests } = await open(() => JSON.parse("broken"))
    await fill()
    await post()
    expect(document.body.textContent).toBe("Internal Server Error")
    expect(errors).toMatchObject([{ code: "DOT_STATUS", status: 500 }])
    await traverse(-1)
    expect(entered()).toBe(ALL)
    await traverse(1)
    expect([document.body.textContent, requests]).toEqual(["Internal Server Error", ["POST"]])
  })

  test("stays when no answer comes, and the form can be sent again", async () => {
    const { fill, post, fetch, errors, requests } = await open()
    await fill()
    fetch.mockRejectedValueOnce(new TypeError("Failed to fetch"))
    await post()
    expect([entered(), $("output").textContent, fullLoads]).toEqual([ALL, "idle", []])
    expect(errors).toMatchObject([{ code: "DOT_NETWORK" }])
    await post()
    expect(requests).toEqual(["POST"])
  })
})

test("useNavigation follows a post and its redirect, and the form is not posted again", async () => {
  const gates = { POST: deferred(), GET: deferred() }
  const { dot, submit, requests } = await open(async (dot, { request }) => {
    await gates[request.method].promise
    return request.method === "POST" ? redirect("/server") : dot.note({ id: 2 })
  })
  const shows = (text: string) => vi.waitFor(() => expect($("output").textContent).toBe(text))
  $("#text").value = "milk"
  submit()
  submit()
  await shows("submitting /save milk")
  submit()
  gates.POST.resolve()
  await shows("loading /server milk")
  gates.GET.resolve()
  await dot.settle()
  expect([$("output").textContent, requests]).toEqual(["idle", ["POST", "GET"]])
})

describe("a page of the server's", () => {
  test("that is no view runs once, and is drawn in the layout that is there", async () => {
    const { router, fill, requests } = await open(() => [<title>Once</title>, <h1>Confirmed</h1>])
    await fill()
    await router.navigate("/server")
    expect([document.title, $("h1").textContent, $("#outer").value, requests, fullLoads]).toEqual([
      "Once",
      "Confirmed",
      "outer",
      ["GET"],
      [],
    ])
  })

  test("with state that the view here cannot draw shows its HTML, and is a full load", async () => {
    const { router, fetch, errors } = await open((dot) => dot.profile())
    const answer = fetch.getMockImplementation()
    fetch.mockImplementation(async (...given) => {
      const html = await (await answer(...given)).text()
      return new Response(html.replace('"name":"Kim"', '"fullName":"Kim"'), {
        headers: { "content-type": "text/html" },
      })
    })
    await router.navigate("/server")
    expect([$("h1").textContent, fullLoads]).toEqual(["Kim", ["replace /server"]])
    await vi.waitFor(() => expect(errors).toHaveLength(1))
  })

  test("that its server keeps in a sandbox is never drawn in this document", async () => {
    const headers = { "content-type": "text/html", "content-security-policy": "sandbox" }
    const { router, post } = await open(() => new Response("<h2>Theirs</h2>", { headers }))
    await router.navigate("/server")
    await post()
    expect([$("h2"), $("iframe").getAttribute("sandbox"), fullLoads]).toEqual([
      null,
      "",
      ["assign /server"],
    ])
  })

  test.for([
    ['attachment; filename="a \\"b\\".csv"', 'a "b".csv'],
    ["attachment; filename=a.csv; filename*=UTF-8''k%C3%B6ln.csv", "köln.csv"],
    ["attachment; filename=100%.csv", "100%.csv"],
    ["attachment", "server"],
  ])("that is a download is saved: %s", async ([disposition, name]) => {
    const headers = { "content-disposition": disposition }
    const { router, requests } = await open(() => new Response("a,b", { headers }))
    const click = vi.spyOn(HTMLAnchorElement.prototype, "click").mockImplementation(() => {})
    vi.spyOn(URL, "createObjectURL").mockReturnValue("blob:file")
    await router.navigate("/server")
    expect(click.mock.contexts).toMatchObject([{ download: name }])
    expect([location.pathname, requests, fullLoads]).toEqual(["/notes/1", ["GET"], []])
  })

  test("overwrites no path that persist has saved, but one that has nothing saved", async () => {
    const { dot, router } = await open(async (dot) => {
      await dot.set("user", { name: "Ada" })
      return dot.profile()
    })
    await dot.add(persist).persist("cart", storage("cart"))
    await dot.persist("user", storage("user"))
    await dot.set("cart", ["lamp"])
    await router.navigate("/server")
    expect([dot.get("cart"), JSON.parse(localStorage.cart).data, $("h1").textContent]).toEqual([
      ["lamp"],
      ["lamp"],
      "Ada",
    ])
  })
})

test("notFound in the browser shows its own route *, or else the server's", async () => {
  const { dot, router } = await open()
  await router.navigate("/notes/gone")
  expect($("h1").textContent).toBe("The server's 404")
  dot.controller("missing", { route: "*" }, () => <h1>Our 404</h1>)
  await router.navigate("/notes/gone")
  expect([$("h1").textContent, location.pathname, fullLoads]).toEqual([
    "Our 404",
    "/notes/gone",
    [],
  ])
})

test("a page may take the focus itself, and a load that its view starts runs once", async () => {
  let loads = 0
  const { router } = await open(undefined, (dot) => {
    dot.any("load", async () => void loads++)
    dot.view("eager", () => {
      const field = useRef(null)
      useEffect(() => field.current.focus(), [])
      dot.load()
      return [<h1>Eager</h1>, <input id="own" ref={field} />]
    })
    dot.controller("eagerPage", { route: "/eager" }, () => dot.eager())
  })
  await router.navigate("/eager")
  expect([document.activeElement.id, loads]).toEqual(["own", 1])
})

test("a view that starts its load only once does start it", async () => {
  let isStarted = false
  const { dot, router } = await open(undefined, (dot) => {
    dot.any("load", async () => dot.set("text", await Promise.resolve("Loaded")))
    dot.view("guarded", () => {
      if (!isStarted) dot.load()
      isStarted = true
      return <h1>{dot.get("text")}</h1>
    })
    dot.controller("guardedPage", { route: "/guarded" }, () => dot.guarded())
  })
  await router.navigate("/guarded")
  await dot.settle()
  expect($("h1").textContent).toBe("Loaded")
})
