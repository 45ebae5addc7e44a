import { createDot, type Dot, type OpenEvents } from "../../../kernel/index.js"
import type { Plugin, PluginApi } from "../../runtime/plugin/index.js"
import type { SettleApi } from "../../runtime/settle/index.js"
import { defaultExportOf } from "../../util/default-export.js"
import { dotError, hasCode, messageOf } from "../../util/errors.js"
import type { ArgvApi, CliOptions } from "../argv/index.js"
import { usageError } from "../argv/internal.js"

const { existsSync } = process.getBuiltinModule("node:fs")
const { createRequire } = process.getBuiltinModule("node:module")
const { basename, dirname, join, parse, resolve } = process.getBuiltinModule("node:path")
const { pathToFileURL } = process.getBuiltinModule("node:url")

type Composer = (dot: Dot) => unknown
type Exports = { default?: Exports; cli?: CliOptions } | undefined

const OURS = {
  argv: () => import("../argv/index.js"),
  plugin: () => import("../../runtime/plugin/index.js"),
  store: () => import("../../state/store/index.js"),
}

/** A composer module that has been imported. */
export interface LoadedModule {
  readonly name: string
  readonly composer: Composer
  /** Its `cli` export: options for `dot.cli`. */
  readonly cli: CliOptions | undefined
  /** Makes an instance with these composers, from the copy of dotwire that the module uses. */
  createHost(...composers: (keyof typeof OURS)[]): Promise<Host>
}

/** The instance that a module is run on. */
export type Host = Dot<OpenEvents, ArgvApi & SettleApi & PluginApi>

function resolveFrom(file: string, specifier: string): string | undefined {
  try {
    return createRequire(file).resolve(specifier)
  } catch (error) {
    if (hasCode(error, "MODULE_NOT_FOUND")) return undefined
    if (!hasCode(error, "ERR_PACKAGE_PATH_NOT_EXPORTED")) throw error
    throw usageError(`"${specifier}" is not exported for require: give the path of its file`)
  }
}

function findModule(source: string): string {
  const here = resolve("index.js")
  const file = resolveFrom(here, resolve(source)) ?? resolveFrom(here, source)
  if (!file || !existsSync(file)) {
    throw usageError(`Cannot find "${source}": it is no file here, and no installed package`)
  }
  return file
}

// `add` knows a composer by identity, so a second copy of one would clash with the first. The
// module may use another installation of dotwire than this one, or its CommonJS build.
async function importComposer(file: string, name: keyof typeof OURS): Promise<Composer> {
  const require = createRequire(file)
  const manifest = resolveFrom(file, "dotwire/package.json")
  if (!manifest) return (await OURS[name]()).default as Composer
  if (require.cache[file]) return (require(`dotwire/${name}`) as { default: Composer }).default

  const { exports } = require(manifest) as { exports: Record<string, { import: string }> }
  const url = pathToFileURL(join(dirname(manifest), exports[`./${name}`]!.import))
  return ((await import(url.href)) as { default: Composer }).default
}

/** Imports a module, named by a path or as a package. */
export async function loadModule(source: string): Promise<LoadedModule> {
  const file = findModule(source)
  const exports = (await import(pathToFileURL(file).href).catch((cause: unknown) => {
    const advice = hasCode(cause, "ERR_UNKNOWN_FILE_EXTENSION")
      ? '. Compile it first, or set NODE_OPTIONS="--import tsx"'
      : ""
    const message = `Cannot load "${source}": ${messageOf(cause)}${advice}`
    throw dotError("DOT_PLUGIN_FAILED", message, { cause })
  })) as NonNullable<Exports>

  const composer = defaultExportOf(exports)
  if (typeof composer !== "function") {
    const advice = "A program that calls dot.cli itself is run with node"
    throw usageError(
      `"${source}" must have a composer, (dot) => { ... }, as its default export. ${advice}`,
    )
  }

  const { name } = parse(file)
  return {
    name: name === "index" ? basename(dirname(file)) : name,
    composer: composer as Composer,
    cli: exports.cli ?? exports.default?.cli,
    async createHost(...names) {
      const composers = await Promise.all(names.map((each) => importComposer(file, each)))
      const dot: Dot = createDot()
      for (const each of composers) dot.add(each)
      return dot as Host
    },
  }
}

/** Starts a module as a plugin, whose set-up is then pending. Returns the function that ends it. */
export function startModule(dot: Host, { name, composer }: LoadedModule): () => Promise<void> {
  let plugin: Plugin | undefined
  const loading = dot.plugin(composer, { name, timeout: Infinity })
  // To its user the module is the program, so its own error is the one to show.
  const started = loading.then(
    (loaded) => {
      plugin = loaded
    },
    (error: Error) => Promise.reject(error.cause ?? error),
  )
  void dot.core.track(started, name)
  return async () => (plugin?.disposed ? undefined : plugin?.dispose())
}
