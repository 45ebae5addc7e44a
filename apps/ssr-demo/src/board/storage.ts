import { resolve } from "node:path"
import { persist } from "dotwire/persist"
import { file } from "dotwire/persist/file"
import { savedBoard } from "./schemas.js"
import type { Board } from "./types.js"

/** Where the data is kept, unless `BOARD_DATA` says otherwise. */
export const DEFAULT_FOLDER = ".data"

/** Loads the board from its folder, saves each change, and follows those of other processes. */
export const storage =
  (folder: string, onError?: (error: unknown) => void) =>
  async (dot: Board): Promise<void> => {
    const adapter = file(resolve(folder, "tasks.json"))
    await dot.add(persist).persist([], adapter, { schema: savedBoard, onError })
  }
