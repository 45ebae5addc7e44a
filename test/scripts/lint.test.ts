import { ESLint } from "eslint"
import { expect, test } from "vitest"
import { root } from "../support/processes.js"

const RULES = /^(dotwire\/|no-restricted-|max-lines$)/
const eslint = new ESLint({ cwd: root, ruleFilter: ({ ruleId }) => RULES.test(ruleId) })

async function messagesOf(folder: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath: `${folder}/example.ts` })
  return messages.map(({ message }) => message)
}

const ONCE = "composers/events/once"
const PORT = "composers/net/transports/port"

test.for([
  ["kernel", "./tree.js"],
  ["composers/util", "./errors.js"],
  ["composers/util", "devalue"],
  ["composers/compose", "../../kernel/types.js"],
  ["composers/compose", "../util/errors.js"],
  [ONCE, "./options.js"],
  [ONCE, "../../../kernel/index.js"],
  [ONCE, "../../compose/index.js"],
  [ONCE, "../../util/errors.js"],
  [ONCE, "../meta/index.js"],
  [ONCE, "../../state/path/internal.js"],
  [ONCE, "../../state/persist/storage/index.js"],
  ["composers/state/persist/file", "../types.js"],
  ["composers/state/persist/file", "node:fs"],
  ["composers/cli/command", "node:fs"],
  [PORT, "../../bridge/internal.js"],
])("%s may import %s", async ([folder, specifier]) => {
  expect(await messagesOf(folder, `import "${specifier}"`)).toEqual([])
})

test.for([
  ["kernel", "../composers/util/errors.js", "nothing but itself"],
  ["kernel", "./../composers/compose/index.js", "nothing but itself"],
  ["kernel", "devalue", "nothing but itself"],
  ["composers/util", "../../kernel/index.js", "knows no instance"],
  ["composers/util", "../compose/index.js", "knows no instance"],
  ["composers/util", "../state/path/index.js", "knows no instance"],
  ["composers/compose", "../events/meta/index.js", "only the kernel and util/"],
  [ONCE, "../../../kernel/types.js", "by their index"],
  [ONCE, "../../compose/own.js", "by their index"],
  [ONCE, "../../compose/internal.js", "by their index"],
  [ONCE, "../meta/types.js", "its index or its internal.ts"],
  [ONCE, "../../state/persist/file/internal.js", "its index or its internal.ts"],
  [PORT, "../socket/lines.js", "its index or its internal.ts"],
  [ONCE, "dotwire/meta", "by their path"],
  [ONCE, "../../../apps/bench/src/main.js", "nothing from apps"],
  [ONCE, "node:fs", "also run in a browser"],
  ["composers/state/persist", "node:fs", "also run in a browser"],
  ["apps/bench", "../../kernel/index.js", "by its name"],
])("%s may not import %s", async ([folder, specifier, reason]) => {
  expect(await messagesOf(folder, `import "${specifier}"`)).toEqual([
    expect.stringContaining(reason),
  ])
})

test.for([
  'import type { Pattern } from "../pattern/types.js"',
  'export type { Pattern } from "../pattern/types.js"',
  'export * from "../pattern/types.js"',
  'await import("../pattern/types.js")',
  'type Pattern = import("../pattern/types.js").Pattern',
])("the rule also holds for %s", async (code) => {
  expect(await messagesOf(ONCE, code)).toEqual([expect.stringContaining("its internal.ts")])
})

test.for([
  ["const last = (first(), second())", "comma operator"],
  ["use((cache ??= make()))", "statement of its own"],
  ["const reset = () => (count = 0)", "statement of its own"],
  ["first = second = 0", "statement of its own"],
  ["for (; (node = node.next); ) visit(node)", "statement of its own"],
  ["work()\n".repeat(301), "too many lines"],
])("dense code is refused: %#", async ([code, reason]) => {
  for (const folder of ["kernel", ONCE]) {
    expect(await messagesOf(folder, code)).toEqual([expect.stringContaining(reason)])
  }
})

test("an assignment may be a statement, or step a loop", async () => {
  const code = "count += 1\nfor (node = first; node; node = node.next) visit(node)"
  expect(await messagesOf("kernel", code)).toEqual([])
})
