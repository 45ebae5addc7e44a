import { isBuiltin } from "node:module"
import { join } from "node:path"
import { build } from "esbuild"
import { expect, test } from "vitest"
import { entries, nodeOnly } from "../../scripts/manifest.js"
import { root } from "../support/processes.js"

const forBrowsers = Object.entries(entries).filter(([subpath]) => !nodeOnly.includes(subpath))

test.for(forBrowsers)(
  "%s bundles for a browser, with no warning and nothing from Node",
  async ([, source]) => {
    const { metafile, warnings } = await build({
      entryPoints: [join(root, `dist/${source}.js`)],
      bundle: true,
      format: "esm",
      packages: "external",
      metafile: true,
      write: false,
      logLevel: "silent",
    })
    const imported = Object.values(metafile.inputs).flatMap(({ imports }) => imports)
    expect(warnings).toEqual([])
    expect(imported.filter(({ path }) => isBuiltin(path))).toEqual([])
  },
)
