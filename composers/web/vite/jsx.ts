import { existsSync } from "node:fs"
import { dirname, join } from "node:path"
import type { UserConfig } from "vite"

function isInstalled(name: string, from: string): boolean {
  // Not by `require`, which also looks in `NODE_PATH`, where Vite does not.
  const parent = dirname(from)
  return (
    existsSync(join(from, "node_modules", name)) || (parent !== from && isInstalled(name, parent))
  )
}

// Only Vite knows which tsconfig.json holds for a file, and what that extends. So it compiles a sample.
async function namesAnotherSource(entry: string): Promise<boolean> {
  const { transformWithOxc } = await import("vite")
  const sample = join(dirname(entry), "sample.tsx")
  const { code } = await transformWithOxc("<p />", sample, { jsx: { runtime: "automatic" } })
  return !/"(react|dotwire)\/jsx-/.test(code)
}

/**
 * Whether the plugin is to make JSX dotwire's. Vite's default is React's, also for a file that the
 * tsconfig.json leaves out, and without React that can only fail.
 */
export async function setsJsx({ oxc }: UserConfig, root: string, entry: string): Promise<boolean> {
  if (oxc === false || oxc?.jsx !== undefined) return false
  if (!existsSync(join(root, "tsconfig.json"))) return true
  return !isInstalled("react", root) && !(await namesAnotherSource(entry))
}
