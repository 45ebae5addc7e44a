// Prints what each subpath adds to a bundle that has the kernel. Arguments choose subpaths.
import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { entries } from "./manifest.js"

const root = fileURLToPath(new URL("..", import.meta.url))

/** Gives the bytes of a module, bundled without its dependencies, minified and gzipped. */
export async function measure(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    packages: "external",
    write: false,
    logLevel: "error",
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

const take = (names, subpath) => `export ${names} from "./${entries[subpath]}.ts"\n`
const kernel = take("{ createDot }", ".")

/** Gives the size of the built kernel, with both its exports, or what all exports of another subpath add to it. */
export const sizeOf = async (subpath) =>
  subpath === "."
    ? measure('export { default, createDot } from "./dist/kernel/index.js"')
    : (await measure(kernel + take("*", subpath))) - (await measure(kernel))

/** Gives the size of all that a page needs to take over from the server. */
export const measureBrowser = () =>
  measure(
    kernel +
      take("{ store }", "store") +
      take("{ el, h }", "el") +
      take("{ view }", "view") +
      take("{ controller, hydrate }", "controller"),
  )

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const chosen = process.argv.slice(2)
  for (const subpath of chosen.length ? chosen : Object.keys(entries)) {
    console.log(subpath.padEnd(20), await sizeOf(subpath))
  }
  if (!chosen.length) {
    console.log("a hydrated page".padEnd(20), await measureBrowser())
  }
}
