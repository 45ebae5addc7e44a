import { resolve } from "node:path"
import type { Dot } from "dotwire"
import { own, type AnyDot } from "dotwire/composer"
import { persist, type PersistOptions } from "dotwire/persist"
import { file } from "dotwire/persist/file"
import { definePlugin, defineService } from "dotwire/plugin"
import * as v from "valibot"
import type { BoardEvents } from "./types.js"

/** Where the data is kept, unless `BOARD_DATA` says otherwise. */
export const DEFAULT_FOLDER = ".data"

/** Keeps the data of the board and of its plugins, each in a file of its own. */
export interface Storage {
  /**
   * Loads the store of `dot` from `<name>.json`, saves each change, and follows those of other
   * processes. Nothing is read before `openData`, so that `board --help` needs no data.
   */
  keep(dot: AnyDot, name: string, schema: PersistOptions["schema"]): Promise<unknown>
}

/** The service by which plugins get the storage. */
export const Storage = defineService<Storage>("storage")

/** Provides the storage, as files in a folder. */
export const files = definePlugin<{ needs: Dot<BoardEvents> }>()({
  name: "files",
  options: v.object({
    folder: v.string(),
    onError: v.optional(v.custom<(error: unknown) => void>((value) => typeof value === "function")),
  }),
  provides: { storage: Storage },

  setup(dot, { options: { folder, onError } }) {
    const unopened = new Set<() => Promise<unknown>>()
    let isOpen = false

    dot.any("openData", async () => {
      isOpen = true
      for (const open of unopened) {
        unopened.delete(open)
        await open()
      }
    })

    const keep: Storage["keep"] = async (keeper, name, schema) => {
      const adapter = file(resolve(folder, `${name}.json`))
      const open = () => (keeper as Dot).add(persist).persist([], adapter, { schema, onError })
      if (isOpen) return open()
      unopened.add(open)
      own(keeper, () => unopened.delete(open))
    }
    return { storage: { keep } }
  },
})
