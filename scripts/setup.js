// Makes a checkout ready to run with only Node and npm: installs and builds what is out of date.
// With `--package`, as when npm installs from git, it builds the library alone.
// With `--platforms`, it also installs the runtimes and tools in which the package is tried.
import { spawnSync } from "node:child_process"
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

process.chdir(fileURLToPath(new URL("..", import.meta.url)))

function run(program, words) {
  // The output goes to stderr, so that stdout is the started program's alone.
  const shell = /^np[mx]$/.test(program) && process.platform === "win32"
  const { status, error } = spawnSync(program, words, { stdio: ["ignore", 2, 2], shell })
  if (error) throw error
  if (status !== 0) process.exit(status ?? 1)
}

const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : undefined)

function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0
  const names = readdirSync(path).filter((name) => !/^(\.|dist$|node_modules$)/.test(name))
  return Math.max(stats.mtimeMs, ...names.map((name) => lastChange(join(path, name))))
}

function buildIfStale(words, stamp, sources) {
  if (lastChange(stamp) >= Math.max(...sources.map(lastChange))) return
  run(process.execPath, words)
  writeFileSync(stamp, "")
}

const packageOnly = process.argv.includes("--package")
const installed = packageOnly
  ? existsSync("node_modules/tsup")
  : read("node_modules/.pnpm/lock.yaml") === read("pnpm-lock.yaml")

if (!installed) {
  const { packageManager } = JSON.parse(read("package.json"))
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--config.confirm-modules-purge=false"]
  // `npm pack --dry-run` hands its setting down, and pnpm would then not be fetched.
  delete process.env.npm_config_dry_run
  run("npx", ["--yes", packageManager, "install", ...flags])
}

const platforms = "test/package/platforms"
const [lock, stamp] = [`${platforms}/package-lock.json`, `${platforms}/node_modules/.installed`]
if (process.argv.includes("--platforms") && read(stamp) !== read(lock)) {
  // With their scripts, by which the runtimes put their programs in place.
  run("npm", ["ci", "--prefix", platforms, "--ignore-scripts=false", "--no-audit", "--no-fund"])
  writeFileSync(stamp, read(lock))
}

const library = "dist/.built"
buildIfStale(["scripts/build.js"], library, ["kernel", "composers", "scripts", "pnpm-lock.yaml"])

const apps = {
  "apps/ssr-demo": ["node_modules/vite/bin/vite.js", "build", "apps/ssr-demo", "--logLevel=error"],
  "apps/cli-demo": ["apps/cli-demo/build.js"],
  "apps/board-due": ["apps/board-due/build.js"],
  "apps/bench": ["apps/bench/build.js"],
}

for (const [app, words] of packageOnly ? [] : Object.entries(apps)) {
  if (existsSync(app)) buildIfStale(words, `${app}/dist/.built`, ["apps", library])
}
