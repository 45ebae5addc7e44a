import fc from "fast-check"
import { expect, test } from "vitest"
import { decodeFrame, encodeFrame } from "../../../composers/net/bridge/frames.js"
import { createAssembler, readPart } from "../../../composers/net/sync/parts.js"
import { toMessage, toPacket } from "../../../composers/net/transports/nats/messages.js"
import { toPath, toSubject } from "../../../composers/net/transports/nats/subjects.js"

const LIMIT = 100_000
const bytes = (text: string) => new TextEncoder().encode(text)

function expectResultOrCode(parse: () => unknown) {
  try {
    parse()
  } catch (error: any) {
    expect(["DOT_FORMAT", "DOT_VERSION", "DOT_LIMIT"]).toContain(error.code)
  }
  expect(Object.keys(Object.prototype)).toEqual([])
}

const key = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(..."._*>%$ \r\nu0aD", "\ud800", "\udc00") }),
  fc.constantFrom("_INBOX", "$JS", "_dotwire", "%uD800", "__proto__"),
)
const rich = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  key: fc.constantFrom("a", "arg", "dotwire", "toJSON"),
})
const tag = fc.constantFrom(
  "Date",
  "Map",
  "Set",
  "Error",
  "BigInt",
  "Uint8Array",
  "null",
  "__proto__",
)
const flat = fc.array(
  fc.oneof(fc.jsonValue(), fc.array(fc.oneof(tag, fc.integer({ min: -8, max: 4 })))),
)
const junk = fc.oneof(fc.jsonValue(), flat, fc.array(key), key)
const fields = fc
  .dictionary(
    fc.constantFrom(
      ..."path via id re error arg meta richArg richMeta rich dotwire __proto__".split(" "),
    ),
    junk,
    { maxKeys: 3 },
  )
  .map((more) => JSON.stringify({ dotwire: 1, path: ["a"], ...more }))

test("plain data is plain JSON, in the documented form", () => {
  const arg = { title: "Write", note: undefined }
  expect(encodeFrame({ path: ["task", "7"], arg }, LIMIT)).toBe(
    '{"dotwire":1,"path":["task","7"],"arg":{"title":"Write"}}',
  )
  expect(toPacket("task", { arg }, LIMIT)).toEqual({ subject: "task", data: '{"title":"Write"}' })
})

test("any path and value come back from a frame and from NATS", () => {
  const property = fc.property(fc.array(key, { minLength: 1 }), rich, rich, (path, arg, note) => {
    const message = { path, arg, meta: { note } }
    expect(decodeFrame(encodeFrame(message, LIMIT), LIMIT)).toEqual(message)

    const { subject, data, headers } = toPacket(toSubject("p.", path), message, LIMIT)
    expect(subject).toMatch(/^p(\.[^\0- .*>$\x7f-\uffff]+)+$/)
    expect(
      toMessage({ data: bytes(data), headers }, { path: toPath("p.", subject) }, LIMIT),
    ).toEqual(message)
  })
  fc.assert(property, { numRuns: 300 })
})

test("any frame, subject, header or update gives a result or a coded error", () => {
  const part = fc.record(
    { from: key, part: fc.nat(2), parts: fc.nat(3), entries: junk, rank: junk },
    { requiredKeys: [] },
  )
  const assemble = createAssembler(5)
  const property = fc.property(
    fc.oneof(fields, key),
    flat,
    key,
    part,
    (text, body, subject, update) => {
      const headers: any = { get: () => text }
      expectResultOrCode(() => decodeFrame(text, LIMIT))
      expectResultOrCode(() => decodeFrame(body, LIMIT))
      expectResultOrCode(() => toPath("", subject))
      expectResultOrCode(() =>
        toMessage({ data: bytes(JSON.stringify(body)), headers }, { path: ["a"] }, LIMIT),
      )
      expectResultOrCode(() =>
        toMessage({ data: Uint8Array.of(255, ...bytes(text)) }, { path: ["a"] }, LIMIT),
      )
      expectResultOrCode(() => assemble(readPart(update)))
    },
  )
  fc.assert(property, { numRuns: 1000 })
})

test("a small frame cannot stand for a huge value", () => {
  const frame = (richArg: unknown) => JSON.stringify({ dotwire: 1, path: ["a"], richArg })
  expect(() => decodeFrame(frame([[-7, 4e9]]), LIMIT)).toThrow(/too long/)
  expect(decodeFrame(frame([[-7, 50]]), LIMIT).arg).toHaveLength(50)

  const doubling = [...Array.from({ length: 50 }, (_, index) => [index + 1, index + 1]), 0]
  expect(encodeFrame(decodeFrame(frame(doubling), LIMIT), LIMIT).length).toBeLessThan(1000)
})
