// Prints what each subpath adds to a bundle that has the kernel. Arguments choose subpaths.
import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { entries } from "./entries.js"

const root = fileURLToPath(new URL("..", import.meta.url))

/** Bundles all exports of these subpaths, less their dependencies, and gives the gzipped bytes. */
export async function measure(subpaths) {
  const contents = subpaths
    .map((subpath, index) =>
      subpath === "."
        ? 'export { createDot } from "./kernel/index.ts"'
        : `export * as entry${index} from "./${entries[subpath]}.ts"`,
    )
    .join("\n")
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    packages: "external",
    write: false,
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length
}

/** Gives the kernel's size, or what another subpath adds to it. */
export const sizeOf = async (subpath) =>
  subpath === "." ? measure(["."]) : (await measure([".", subpath])) - (await measure(["."]))

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const chosen = process.argv.slice(2)
  for (const subpath of chosen.length ? chosen : Object.keys(entries)) {
    console.log(subpath.padEnd(20), await sizeOf(subpath))
  }
}
