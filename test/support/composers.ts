import { entries } from "../../scripts/manifest.js"

/** Loads the module of each subpath that is a composer. */
export async function loadComposers() {
  // The default export of `vite` is a plugin for Vite.
  const names = Object.keys(entries).filter(
    (name) => name !== "vite" && entries[name].split("/").at(-2) === name,
  )
  const loaded = await Promise.all(
    names.map(async (name) => ({
      name,
      module: await import(/* @vite-ignore */ "dotwire/" + name),
    })),
  )
  return loaded.filter(({ module }) => typeof module.default === "function")
}
