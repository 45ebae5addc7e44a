// Joins an app's modules to the code in runtime/, so that the app itself need not name it.
import { dirname, extname, relative } from "node:path"
import type { ESTree, Plugin } from "vite"
import { invalid, messageOf } from "../../util/errors.js"
import { applyEdits, examine, writeExports, type Edit } from "./rewrite.js"

/** The module that a server's imports of `dotwire/render` get. */
export const RENDER = "virtual:dotwire/render"

/** The module that starts a built server. */
export const SERVE = "virtual:dotwire/serve"

/** In a server's bundle, the name that the build replaces with what it knows only at its end. */
export const BUILT = "__DOTWIRE_BUILT__"

const SCRIPT = /\.[cm]?[jt]sx?$/

/** Gives the name by which a module's assets are listed. */
export const keyOf = (root: string, file: string): string =>
  relative(root, file).replaceAll("\\", "/")

function writeModule(id: string, runtime: (name: string) => string, isBuild: boolean): string {
  const sources: Record<string, string> = {
    [RENDER]: `import { createHandler as create } from "dotwire/render"
      import { withAssets, readBuilt } from ${runtime("render")}
      export * from "dotwire/render"
      export const host = ${isBuild ? `readBuilt(${BUILT})` : "{}"}
      export const createHandler = withAssets(create, host)`,

    [SERVE]: `import { serve } from ${runtime("serve")}
      await serve(import.meta.url, ${BUILT})`,

    "virtual:dotwire": `import create from "dotwire"
      import { makeHot } from ${runtime("hot")}
      export const createDot = (...values) => makeHot(create(...values))
      export default createDot`,

    "virtual:dotwire/controller": `import { controller, hydrate as start } from "dotwire/controller"
      import { keepRouter } from ${runtime("hot")}
      export * from "dotwire/controller"
      export default controller
      export const hydrate = keepRouter(start, controller)`,
  }
  return sources[id] ?? ""
}

/** Makes the plugin that serves the virtual modules, and edits the app's own. */
export function modulesPlugin(): Plugin {
  let entry: string | undefined
  const runtime = (name: string): string =>
    JSON.stringify(`${dirname(entry!)}/runtime/${name}${extname(entry!)}`)

  return {
    name: "dotwire:modules",
    // After TypeScript, JSX and `import.meta.glob` have become plain JavaScript.
    enforce: "post",

    // As the app finds it, since this file may be the CommonJS one, or bundled into the config.
    async configResolved(config) {
      entry = await config.createResolver()("dotwire/vite")
      if (!entry) throw invalid(`dotwire is not installed in ${config.root}`)
    },

    resolveId: { filter: { id: /^virtual:dotwire($|\/)/ }, handler: (id) => `\0${id}` },

    load(id) {
      if (!id.startsWith("\0virtual:dotwire")) return undefined
      return writeModule(id.slice(1), runtime, this.environment.mode === "build")
    },

    async transform(code, id) {
      const { mode, config } = this.environment
      const isServer = config.consumer === "server"
      if (!isServer && mode === "build") return undefined
      if (!SCRIPT.test(id) || id.includes("/node_modules/")) return undefined

      let program: ESTree.Program
      try {
        program = this.parse(code) as ESTree.Program
      } catch (cause) {
        const hasJsx = messageOf(cause).includes("JSX")
        const advice = /\.[jt]sx$/.test(id)
          ? 'set "jsx": "react-jsx" and "jsxImportSource": "dotwire" in tsconfig.json'
          : "name it .jsx or .tsx"
        const message = `${keyOf(config.root, id)} has JSX that was not compiled: ${advice}`
        throw hasJsx ? Object.assign(invalid(message), { cause }) : cause
      }
      const { imports, lateImports, definesPages } = examine(program)
      const replaced = isServer ? ["dotwire/render"] : ["dotwire", "dotwire/controller"]
      const edits: Edit[] = imports
        .filter(({ value }) => replaced.includes(value))
        .map(({ start, end, value }) => [start, end, `"virtual:${value}"`])
      let ending = ""

      for (const { specifier, end } of isServer ? lateImports : []) {
        const target = await this.resolve(specifier, id)
        if (!target || target.external || !SCRIPT.test(target.id)) continue
        const key = JSON.stringify(keyOf(config.root, target.id))
        edits.push([end, end, `.then(__dotwireNote(${key}))`])
        ending = `import { noteModule as __dotwireNote } from ${runtime("render")}`
      }

      // A module that uses Vite's hot API has its own plan.
      if (!isServer && definesPages && !code.includes("import.meta.hot")) {
        const exported = writeExports(program, edits)
        ending = `import { register as __dotwireRegister } from ${runtime("hot")}
          import.meta.hot.accept(__dotwireRegister(import.meta.hot, ${JSON.stringify(id)}, ${exported}))`
      }

      if (!edits.length && !ending) return undefined
      return { code: `${applyEdits(code, edits)}\n${ending}\n`, map: null }
    },
  }
}
