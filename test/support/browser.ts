import { build } from "esbuild"
import { chromium } from "playwright-core"
import { findProgram } from "./programs.js"
import { root } from "./processes.js"

export const chromiumPath = findProgram(
  ["chromium", "chromium-browser", "google-chrome"],
  "CHROMIUM",
  "install it (apt-get install chromium)",
)

export const chromiumArguments = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Pages under test reach loopback and nothing else.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
]

export const launchBrowser = () =>
  chromium.launch({ executablePath: chromiumPath, args: chromiumArguments })

/** Bundles a module for the browser. `dotwire` resolves to the source. */
export async function bundleForBrowser(contents: string, resolveDir = root) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir, loader: "tsx" },
    bundle: true,
    format: "esm",
    tsconfig: `${root}/test/tsconfig.json`,
    write: false,
  })
  return outputFiles[0].text
}
