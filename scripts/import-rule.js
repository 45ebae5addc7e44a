// The ESLint rule that keeps imports pointing down: composers, then compose/, then util/ and the
// kernel.
import { dirname, relative, resolve, sep } from "node:path"
import { fileURLToPath } from "node:url"
import { entries } from "./manifest.js"

const root = fileURLToPath(new URL("..", import.meta.url))

const KERNEL = "kernel"
const COMPOSE = "composers/compose"
const UTIL = "composers/util"

// A subpath inside a composer's folder, such as persist/file, is a part of that composer.
const UNIT = /^(kernel|composers\/(compose|util|net\/transports\/[^/]+|[^/]+\/[^/]+))(?=\/)/

const unitOf = (file) => UNIT.exec(file)?.[0]

const fromRoot = (path) => relative(root, path).replaceAll(sep, "/")

/** Gives the id of the message if `file` may not import `specifier`. */
function faultOf(file, specifier) {
  const from = unitOf(fromRoot(file))
  if (!specifier.startsWith(".")) {
    if (from === KERNEL) return "kernel"
    return /^dotwire($|\/)/.test(specifier) ? "outside" : undefined
  }

  const target = fromRoot(resolve(dirname(file), specifier)).replace(/\.[jt]s$/, "")
  const to = unitOf(target)
  if (to === undefined) return "outside"
  if (to === from) return undefined
  if (from === KERNEL) return "kernel"
  if (from === UTIL) return "util"
  if (from === COMPOSE) return to === KERNEL || to === UTIL ? undefined : "compose"
  if (to === UTIL || target === `${to}/index`) return undefined
  if (to === KERNEL || to === COMPOSE) return "index"
  return target === `${to}/internal` || Object.values(entries).includes(target)
    ? undefined
    : "composer"
}

/** Checks imports, re-exports and `import()`, of values and of types. */
export const importsPointDown = {
  meta: {
    type: "problem",
    messages: {
      kernel: "The kernel imports nothing but itself.",
      util: "util/ knows no instance: it imports neither the kernel nor a composer's code.",
      compose: "compose/ imports only the kernel and util/.",
      index: "A composer imports the kernel and compose/ by their index, as a user does.",
      composer: "Import another composer by its index or its internal.ts.",
      outside: "The library imports its own files by their path, and nothing from apps or tests.",
    },
  },
  create(context) {
    const check = ({ source }) => {
      if (typeof source?.value !== "string") return
      const messageId = faultOf(context.filename, source.value)
      if (messageId) context.report({ node: source, messageId })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    }
  },
}
