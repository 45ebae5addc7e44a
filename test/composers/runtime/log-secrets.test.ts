import axios from "axios"
import createDot from "dotwire"
import { log } from "dotwire/log"
import { settle } from "dotwire/settle"
import { once } from "node:events"
import { Agent, createServer, request } from "node:http"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { failureOf, sleep } from "../../support/async.js"

const sinkOf = (take): any => ({ trace: take, debug: take, info: take, warn: take, error: take })

function logged(values: unknown[], options = {}) {
  let entry
  const sink = sinkOf((fields, message) => void (entry = { ...fields, message }))
  const dot: any = createDot().add(log({ sink, ...options }))
  dot.log(...values)
  return entry
}
const textOf = (values: unknown[], options = {}) => JSON.stringify(logged(values, options))

describe("redact", () => {
  const value = { password: "s3cret", name: "Ada" }

  test.for([
    ["password", [value, "Refused"]],
    ["password", ["warn", "Refused", value, 3, {}]],
    ["password", [{}, "password", "s3cret", ""]],
    ["user.password", ["user", value, "Refused"]],
    ["user.password", [value, "user"]],
    ["*.password", [[value], "Refused"]],
  ] as const)("%s holds for the arguments %j", ([path, values]) => {
    const text = textOf([...values], { redact: [path] })
    expect(text).toContain("[redacted]")
    expect(text).not.toContain("s3cret")
  })

  test.for([
    ['a["x.y"]', { a: { "x.y": "s3cret", x: { y: "shown" } } }],
    ["['a]'].b", { "a]": { b: "s3cret", c: "shown" } }],
    ["a[*].b", { a: [{ b: "s3cret" }, { b: "s3cret", c: "shown" }] }],
    ["a[1][0]", { a: [["shown"], ["s3cret"]] }],
    ['**.["*"]', { a: { "*": "s3cret", b: "shown" } }],
    ["user[pin]", new URLSearchParams("user[pin]=s3cret&a=shown")],
    [
      "headers.x-pin",
      { rawHeaders: ["X-Pin", "s3cret", "A", "shown"], _header: "X-Pin: s3cret\r\n" },
    ],
  ])("reads the path %s", ([path, given]) => {
    const text = textOf([given], { redact: [path] })
    expect(text).toContain("shown")
    expect(text).not.toContain("s3cret")
  })

  test.for(['a["b', "a[b", 'a["b]'])("refuses the path %s", (path) => {
    expect(() => logged([1], { redact: [path] })).toThrow("close its brackets")
  })
})

describe("credentials", () => {
  const forms = new RegExp(`s3cret|${btoa("me:s3cret")}`)
  const headers = { Authorization: "Bearer s3cret", Cookie: "id=s3cret", "X-Trace": "shown" }
  const roomy = { maxBytes: 1e6, depth: 20, limit: 1000 }

  async function serve(seen: unknown[] = []) {
    const server = createServer((incoming, outgoing) => {
      outgoing
        .setHeader("set-cookie", "id=s3cret")
        .setHeader("x-trace", "shown")
        .writeHead(403)
        .end()
      seen.push(incoming, outgoing, incoming.headers, incoming.rawHeaders, incoming.headersDistinct)
    }).listen(0, "127.0.0.1")
    await once(server, "listening")
    onTestFinished(() => void server.close().closeAllConnections())
    return { server, url: `http://127.0.0.1:${(server.address() as any).port}/` }
  }

  test("are hidden in Node's requests and responses, which still say what they are", async () => {
    const seen: unknown[] = []
    const agent = new Agent()
    const outgoing = request((await serve(seen)).url, { headers, agent, auth: "me:s3cret" }).end()
    expect(textOf([{ agent, outgoing, copy: { ...outgoing, outputData: [] } }], roomy)).not.toMatch(
      forms,
    )
    const [incoming] = await once(outgoing, "response")

    for (const value of [...seen, outgoing, incoming.resume()]) {
      expect(textOf([value], roomy)).not.toMatch(forms)
      expect(textOf([value])).toContain("shown")
    }
    expect(logged([incoming]).arg.statusCode).toBe(403)
  })

  test.for(["http", "fetch"])("are hidden in the errors of axios over %s", async (adapter) => {
    const { server, url } = await serve()
    const fail = (address: string, options: object) =>
      failureOf(axios.get(address, { proxy: false, adapter, ...options }))
    const attempts = () =>
      Promise.all([
        fail(url, { headers }),
        fail(url, { auth: { username: "me", password: "s3cret" } }),
        fail(url.replace("//", "//me:s3cret@"), {}),
      ])

    const refused = await attempts()
    expect(logged([refused[0]]).arg.response.status).toBe(403)
    server.removeAllListeners("request").on("request", ({ socket }) => socket.destroy())
    for (const error of [...refused, ...(await attempts())]) {
      expect(textOf([error], roomy)).not.toMatch(forms)
    }
  })

  test.for([
    [{ options: { headers: {}, prefixUrl: "", username: "s3cret", password: "s3cret" } }],
    [{ https: { certificate: "", key: "s3cret", passphrase: "s3cret" } }],
    [{ proxy: { host: "localhost", auth: "me:s3cret" } }],
    [new Error("Cannot reach postgres://me:s3cret@localhost/db")],
    [`${"x".repeat(16_360)} a://me:s3cret${"y".repeat(50)}@localhost`],
  ])("are hidden in settings and URLs: case %#", (values) => {
    expect(textOf(values)).not.toContain("s3cret")
  })

  test("leave a topic and unrelated fields alone", () => {
    expect(logged(["cookie", "banner", { auth: "sso", key: 1 }])).toMatchObject({
      prop: ["cookie", "banner"],
      arg: { auth: "sso", key: 1 },
    })
  })
})

test.for([
  ["text", "x".repeat(1e5)],
  ["rows", Array(100).fill(Array(100).fill({ cell: "text" }))],
  ["key", { ["k".repeat(1e5)]: 1 }],
])("one large value, of %s, crowds out no stack, cause or small field", ([, large]) => {
  const cause = new Error("inner", { cause: new Error("innermost") })
  const error = Object.assign(new Error("outer", { cause }), { large, after: { deep: { id: 7 } } })
  const { arg } = logged([{ large, error, last: "whole ".repeat(50) }])
  expect(arg).toMatchObject({
    error: {
      stack: error.stack,
      after: error.after,
      cause: { stack: cause.stack, cause: { message: "innermost" } },
    },
    last: "whole ".repeat(50),
  })
  expect(JSON.stringify(arg).length).toBeLessThan(22_000)
})

test("a long message, or many fields, leave an error its frames", () => {
  const fields = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`f${index}`, index]))
  const error = Object.assign(new Error("m".repeat(1e5), { cause: "why" }), fields)
  expect(logged([error]).arg).toMatchObject({
    stack: expect.stringContaining("log-secrets"),
    cause: "why",
  })
})

describe("logging from inside the logger", () => {
  function create(take?: (dot: any, message: string) => unknown, options = {}) {
    const printed: string[] = []
    const write = vi
      .spyOn(process.stderr, "write")
      .mockImplementation((line) => !!printed.push(JSON.parse(line as string).msg))
    const error = vi
      .spyOn(console, "error")
      .mockImplementation((...values) => dot.log("error", ...values))
    onTestFinished(() => [write, error].forEach((spy) => spy.mockRestore()))
    const sink = take && sinkOf((_fields, message) => take(dot, message))
    const dot: any = createDot()
      .add(settle({ onError: () => dot.log("error", "It failed") }))
      .add(log({ format: "json", sink, ...options }))
    return { dot, printed }
  }

  test("a console that is sent to the log gives each line once", () => {
    const { printed } = create()
    console.error("one")
    console.error("two")
    expect(printed).toEqual(["one", "two"])
  })

  test("a sink gets what it logs, and stderr what it logs about that", () => {
    const taken: string[] = []
    const { dot, printed } = create((dot, message) => (taken.push(message), dot.log(`${message}!`)))
    dot.log("a")
    dot.log("b")
    expect({ taken, printed }).toEqual({ taken: ["a", "a!", "b", "b!"], printed: ["a!!", "b!!"] })
  })

  test("a getter that logs its own object ends", () => {
    const { dot, printed } = create()
    const value = {
      get self() {
        return dot.log(value)
      },
    }
    dot.log(value)
    expect(printed).toHaveLength(3)
  })

  test.for([
    ["logs after an await", (dot) => sleep(1).then(() => dot.log("Sent"))],
    ["emits after an await", (dot) => sleep(1).then(() => dot("sent"))],
    ["rejects, which is logged", () => Promise.reject(new Error("offline"))],
    ["throws, which is logged", () => JSON.parse("")],
  ] as const)("a sink that %s ends", async ([, act]) => {
    const take = vi.fn(act)
    const { dot } = create(take, { level: "debug" })
    dot.log("error", "Start")
    await dot.settle({ timeout: 10_000 })
    expect(take.mock.calls.length).toBeLessThanOrEqual(4)
  })
})
