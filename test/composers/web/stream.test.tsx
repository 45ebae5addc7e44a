import { getEventListeners } from "node:events"
import { h } from "dotwire/el"
import { describe, expect, test, vi } from "vitest"
import { deferred, sleep, unhandledDuring } from "../../support/async.js"
import { bodyOf, createSite, home } from "./site.js"

function create(options = {}, Shell = (_props): any => null) {
  const gates = { one: deferred<any>(), two: deferred<any>() }
  const instances = []
  const site = createSite(
    (dot) => {
      instances.push(dot)
      for (const name of ["one", "two"]) {
        dot.any(`load_${name}`, async () => dot.set(name, await gates[name].promise))
        dot.view(name, () => <p>{dot.get(name)}</p>, {
          until: `load_${name}`,
          fallback: `no ${name};`,
        })
      }
      dot.controller("home", { route: "/" }, () => {
        dot("load_one")
        dot("load_two")
        return [<Shell dot={dot} />, dot.one(), dot.two()]
      })
      dot.controller(
        "plain",
        { route: "/plain" },
        () => (dot("load_one"), (<>{<Late dot={dot} />}</>)),
      )
    },
    { stream: true, ...options },
  )

  async function open() {
    const response = await site.handler(new Request("http://localhost/"))
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader()
    const next = async () => (await reader.read()).value
    const rest = async () => {
      let text = ""
      for (let chunk; (chunk = await next());) text += chunk
      return text
    }
    return { reader, next, rest }
  }
  return { ...site, gates, open, instances }
}

const Late = ({ dot }) => dot.get("one")

describe("a stream", () => {
  test("sends the shell first, then each part as its event ends", async () => {
    const { open, gates } = create({ nonce: () => "n" })
    const { next, rest } = await open()
    expect(await next()).toMatch(/^<!doctype html>.*no one;.*no two;/)
    gates.two.resolve("</script>")
    expect(await next()).toMatch(
      /^<script nonce="n">[^<]*\(1,"\\u003cp>&lt;\/script&gt;[^<]*<\/script>$/,
    )
    gates.one.resolve("first")
    expect(await rest()).toMatch(/\(0,"\\u003cp>first.*data-dotwire>.*<\/html>$/)
  })

  test("shows the fallback of a view that waits for a dot path, and for no other", async () => {
    const gate = deferred<void>()
    const { handler } = home(
      (dot) => {
        dot.any("load", () => gate.promise)
        dot.view("comments", () => "comments;", { until: "load.comments", fallback: "waiting;" })
        dot.view("votes", () => "votes;", { until: "load.votes", fallback: "waiting;" })
        dot("load", "comments", "7")
        return [dot.comments(), dot.votes()]
      },
      { stream: true },
    )
    const { body } = await handler(new Request("http://localhost/"))
    const reader = body.pipeThrough(new TextDecoderStream()).getReader()
    const shell = (await reader.read()).value
    expect(shell.match(/waiting;|comments;|votes;/g)).toEqual(["waiting;", "votes;"])
    gate.resolve()
    expect((await reader.read()).value).toContain("comments;")
    await reader.cancel()
  })

  test("sends the body and title again if late data changes them", async () => {
    const { open, gates } = create({}, ({ dot }) => [
      <title>{dot.get("one")}</title>,
      dot.get("one"),
    ])
    const { rest } = await open()
    gates.one.resolve("a&b")
    gates.two.resolve("")
    expect(await rest()).toContain('document.title="a&b";$dotwire("body","a&amp;b')
  })

  test("sends the head and the document's attributes if late data changes them", async () => {
    const { open, gates } = create({}, ({ dot }) => (
      <html lang="en" data-theme={dot.get("one")}>
        <head>{dot.get("one") && <meta name="theme" />}</head>
        <body class={!dot.get("one") && "waiting"} />
      </html>
    ))
    const { next } = await open()
    await next()
    gates.one.resolve("</script>")
    expect(await next()).toContain(
      ';document.documentElement.setAttribute("data-theme","\\u003c/script>");' +
        'document.body.removeAttribute("class");$dotwire("head","\\u003cmeta name=',
    )
  })

  test.for(["head", "title", "style", "textarea", "option", "template", "noscript"])(
    "marks no slow view inside <%s>",
    async (tag) => {
      const { open } = create({}, ({ dot }) => h(tag, null, dot.one()))
      const { next, reader } = await open()
      const shell = await next()
      expect(shell.match(/no one;/g)).toHaveLength(2)
      expect(shell.match(/<!--dotwire:\d/g)).toHaveLength(2)
      await reader.cancel()
    },
  )

  test("whose document has a refused attribute is a 500", async () => {
    const { get, failures } = create({ timeout: 50 }, () => h("html" as string, { "a b": 1 }))
    expect((await get("/")).status).toBe(500)
    expect(failures[0].error.code).toBe("DOT_INVALID")
  })

  test("is not used for a page without slow views", async () => {
    const { get, gates } = create({ stream: () => true })
    const page = get("/plain")
    setTimeout(gates.one.resolve, 5, "late")
    expect(bodyOf((await page).html)).toBe("late")
  })

  test("ends at the deadline with its fallbacks", async () => {
    const { get, failures } = create({ timeout: 100 })
    expect((await get("/")).html).toMatch(/no one;.*<\/html>$/)
    expect(failures).toMatchObject([
      { error: { code: "DOT_TIMEOUT", pending: ["load_one", "load_two"] } },
    ])
  })

  test("ends, and reports it, if the shell fails after it was sent", async () => {
    const { open, gates, failures } = create({}, ({ dot }) => dot.get("one") && JSON.parse("{"))
    const { rest } = await open()
    gates.one.resolve("x")
    gates.two.resolve("y")
    expect(await rest()).toMatch(/<\/html>$/)
    expect(failures).toMatchObject([{ error: { name: "SyntaxError" } }])
  })

  test("is not used for HEAD, which waits for the page", async () => {
    const { get, failures } = create({ timeout: 20 })
    expect(await get("/", { method: "HEAD" })).toMatchObject({ status: 200, html: "" })
    expect(failures).toMatchObject([{ error: { code: "DOT_TIMEOUT" } }])
  })

  test("ends at the limit if a view keeps starting the event that it waits for", async () => {
    const { get, failures } = home(
      (dot) => {
        dot.any("load", () => sleep(0))
        dot.view("part", () => (dot.load(), "part"), { until: "load" })
        return (dot.load(), dot.part())
      },
      { stream: true, limit: 3 },
    )
    expect((await get("/")).html).toMatch(/<\/html>$/)
    expect(failures).toMatchObject([{ error: { code: "DOT_LIMIT" } }])
  })

  test("still hears of a client that leaves after the shell", async () => {
    const { handler, failures } = create({}, ({ dot }) => void (signal = dot.state.signal))
    const client = new AbortController()
    let signal
    const request = new Request("http://localhost/", { signal: client.signal })
    const response = await handler(request)
    client.abort("left")
    expect(signal.reason).toBe("left")
    expect([await response.text(), failures]).toEqual([expect.not.stringContaining("</html>"), []])
    expect(getEventListeners(request.signal, "abort")).toEqual([])
  })

  test("that is cancelled aborts its run", async () => {
    const { open, instances, gates, failures } = create()
    const unhandled = await unhandledDuring(async () => {
      await (await open()).reader.cancel()
      await vi.waitFor(() => expect(instances[0].state.signal.aborted).toBe(true))
      gates.one.resolve("late")
    })
    expect([unhandled, failures]).toEqual([[], []])
  })
})

test("unstreamed, a part whose event or drawing fails shows its fallback", async () => {
  const { get, gates, failures } = create({ stream: false })
  const page = get("/")
  setTimeout(gates.one.reject, 5, new Error("down"))
  gates.two.resolve({ not: "a child" })
  expect(bodyOf((await page).html)).toBe("no one;no two;")
  expect(failures.map(({ path }) => path)).toEqual(["load_one", "two"])
})
