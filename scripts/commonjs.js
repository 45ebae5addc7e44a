// What the CommonJS build needs beyond the other, for Jest and for webpack.
import { readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"

const readPackage = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))

// pnpm keeps a package's dependencies beside it.
function withDependencies(name, modules = "node_modules") {
  const folder = realpathSync(join(modules, name))
  const beside = name.startsWith("@") ? dirname(dirname(folder)) : dirname(folder)
  const { dependencies = {} } = readPackage(folder)
  return [folder, ...Object.keys(dependencies).flatMap((each) => withDependencies(each, beside))]
}

/** The dependencies that are ES modules only. Jest cannot require those, so the build holds them. */
export const bundled = ["devalue", "import-meta-resolve", "string-width"]

/** Writes the licences of the bundled packages, which ask to go with every copy. */
export function writeLicences(file) {
  const texts = bundled
    .flatMap((name) => withDependencies(name))
    .map((folder) => {
      const { name, version } = readPackage(folder)
      const licence = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
      return `${name} ${version}\n\n${readFileSync(join(folder, licence), "utf8")}`
    })
  writeFileSync(file, texts.join("\n\n"))
}

// The build moves an `import()` into a callback, where webpack no longer sees the `try` that makes
// an optional peer optional.
const AWAITED_PEER = /await Promise\.resolve\(\)\.then\(\(\) => (\w+\(require\("[^."][^"]*"\)\))\)/g

// These make a `TextEncoder` as they load, and jsdom has none. So they load on first use.
const NEEDS_ENCODER = /var (\w+) = (require\('(?:@nats-io\/nats-core|react-dom\/server)'\));/g

function requireLate(code) {
  const found = [...code.matchAll(NEEDS_ENCODER)]
  return found.reduce(
    (text, [statement, name, load]) =>
      text.replace(statement, `var ${name};`).replaceAll(`${name}.`, `(${name} ??= ${load}).`),
    code,
  )
}

/** Mends one file of the CommonJS build. */
export const adaptCommonJs = (code) => requireLate(code.replace(AWAITED_PEER, "$1"))
