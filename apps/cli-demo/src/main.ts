// `board`: the web demo's board, with commands in place of pages.
import { createBoard, DEFAULT_FOLDER, storage } from "@dotwire/ssr-demo/board"
import { argv } from "dotwire/argv"
import { changing } from "./changing.js"
import { files } from "./files.js"
import { reading } from "./reading.js"

const dot = createBoard().add(argv).add(reading).add(changing).add(files)

await dot.cli({
  name: "board",
  description: "The task board from a terminal. Open pages show each change at once.",
  args: {
    data: { env: "BOARD_DATA", description: `The folder of the data file (${DEFAULT_FOLDER})` },
  },
  setup: (dot, { data }) => dot.add(storage(data || DEFAULT_FOLDER)),
})
