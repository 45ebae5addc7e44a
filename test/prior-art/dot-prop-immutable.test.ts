import theirs from "dot-prop-immutable"
import * as ours from "dotwire/path"
import { expect, test } from "vitest"

const shop = { "a.b": 1, open: false, items: [{ name: "tea" }, { name: "cup" }] }

test.each([
  ["get", "items.0.name"],
  ["get", "items.5.name", "none"],
  ["get", "a\\.b"],
  ["get", ["a.b"]],
  ["set", "items.$end.name", "mug"],
  ["set", "items.0.name", (name) => `${name}pot`],
  ["set", "owner.name", "Ada"],
  ["merge", "items.0", { price: 2 }],
  ["merge", "items", [{ name: "pot" }]],
  ["toggle", "open"],
  ["delete", "items.0"],
])("%s at %j gives the same as there", (method, ...values) => {
  const given = structuredClone(shop)
  expect(ours[method](given, ...values)).toEqual(theirs[method](shop, ...values))
  expect(given).toEqual(shop)
})
