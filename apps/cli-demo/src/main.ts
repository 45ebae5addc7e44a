// `board`: the web demo's board, with commands in place of pages.
import {
  createBoard,
  DEFAULT_CONFIG,
  DEFAULT_FOLDER,
  files,
  findConfig,
  loadConfig,
} from "@dotwire/ssr-demo/board"
import { argv } from "dotwire/argv"
import { changing } from "./changing.js"

import { reading } from "./reading.js"
import { transfer } from "./transfer.js"

const dot = createBoard().add(argv).add(reading).add(changing).add(transfer)

await dot.cli({
  name: "board",
  description: "The task board from a terminal. Open pages show each change at once.",
  args: {
    data: { env: "BOARD_DATA", description: `The folder of the data file (${DEFAULT_FOLDER})` },
    config: { env: "BOARD_CONFIG", description: `The list of plugins (${DEFAULT_CONFIG})` },
  },
  async prepare(dot, { data, config }) {
    await dot.plugin(files({ folder: data || DEFAULT_FOLDER }))
    await loadConfig(dot, findConfig(config))
  },
  setup: (dot) => dot.openData(),
  dispose: true,
})
