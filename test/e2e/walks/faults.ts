// Faults that routers are known for, as edits of the browser's bundle. The walks must find each.
import { readFileSync } from "node:fs"
import { join } from "node:path"
import type { Plugin } from "esbuild"
import { root } from "../../support/processes.js"

type Edit = [file: string, from: string, to: string]

export const FAULTS: Record<string, Edit[]> = {
  "a draft passes to the next record": [
    ["controller/navigation/show.ts", "if (navigation.stay) return true", "return true"],
    ["controller/navigation/show.ts", "if (!navigation.stay) {", "if (recalled) {"],
  ],
  "a draft is gone after a step back": [
    ["controller/navigation/show.ts", "restoreFields(recalled.fields, anew)", "void 0"],
  ],
  "the answer to a post takes the place of its form": [
    ["controller/navigation/history.ts", '"push" && !isRepeat', '"push" && !isRepeat && !body'],
  ],
  "a double click posts twice": [["controller/hydrate.ts", "if (posting.has(form)) return", ""]],
  "a view that throws leaves its page blank": [
    ["controller/navigation/show.ts", "if (!draw(next)) {", "if (!draw(next) && false) {"],
  ],
  "a page of the server's runs twice": [
    ["controller/navigation/document.ts", "!needsFullLoad(from)", "false"],
  ],
  "a step back runs the server's controller": [
    ["controller/navigation/navigator.ts", '"force-cache"', '"default"'],
  ],
  "the head goes stale": [["view/head.ts", "    element.remove()\n", ""]],
  "a fragment is found by its id alone": [
    ["controller/navigation/position.ts", "location.replace(address)", ""],
  ],
  "a field hides a member of its form": [
    ["controller/intercept.ts", "unmasked(element).closest(", "element.closest("],
  ],
}

/** Gives the edited text of each file. It fails if the code no longer has what an edit replaces. */
export function applyEdits(edits: Edit[]) {
  const texts = new Map<string, string>()
  for (const [file, from, to] of edits) {
    const path = join(root, "composers/web", file)
    const text = texts.get(path) ?? readFileSync(path, "utf8")
    if (!text.includes(from)) throw new Error(`${file} no longer has ${JSON.stringify(from)}`)
    texts.set(path, text.replace(from, to))
  }
  return texts
}

/** Makes esbuild read the edited files. */
export function withFault(edits: Edit[]): Plugin {
  const texts = applyEdits(edits)
  return {
    name: "fault",
    setup: ({ onLoad }) =>
      onLoad({ filter: /\.ts$/ }, ({ path }) =>
        texts.has(path) ? { contents: texts.get(path), loader: "ts" } : null,
      ),
  }
}
