// A command-line tool that keeps notes in a file.
import createDot from "dotwire"
import { argv } from "dotwire/argv"
import { persist } from "dotwire/persist"
import { file } from "dotwire/persist/file"
import { store } from "dotwire/store"

/** @type {Record<string, { text: string, tags: string[] }>} */
const notes = {}
const word = /** @type {const} */ ({ positional: true, required: true })

const dot = createDot()
  .add(store({ notes }))
  .add(persist)
  .add(argv)
  .args(
    "add",
    { name: word, text: word, tag: { multiple: true, alias: "t" } },
    { description: "Add a note" },
  )
  .args("list", { limit: { type: "number", default: 20 } }, { description: "List the notes" })
  .args("delete", { name: word }, { description: "Delete a note" })
  .args("tag", {}, { description: "Work with tags" })
  .args("tag.add", { name: word, tag: word }, { description: "Tag a note" })

dot.on("add", async (prop, { name, text, tag }) => {
  await dot.set(["notes", name], { text, tags: tag })
  return `Added ${name}`
})

dot.on("list", (prop, { limit }) =>
  Object.entries(dot.get("notes"))
    .slice(0, limit)
    .map(([name, note]) => ({ name, ...note })),
)

dot.on("delete", (prop, { name }) => dot.delete(["notes", name]))

dot.on("tag.add", async (prop, { name, tag }) => {
  if (!dot.get(["notes", name])) throw new Error(`There is no note "${name}"`)
  await dot.merge(["notes", name, "tags"], [tag])
})

await dot.cli({
  name: "notes",
  version: "1.0.0",
  args: { file: { env: "NOTES_FILE", default: "notes.json", description: "The data file" } },
  setup: (dot, options) => dot.persist("notes", file(options.file)),
})
