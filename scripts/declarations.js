// Gives the public declarations of the built package as one text: each subpath's exports, and
// every type that they reach.
import { relative } from "node:path"
import { fileURLToPath } from "node:url"
import ts from "typescript"
import { entries, specifierOf } from "./manifest.js"

const dist = fileURLToPath(new URL("../dist", import.meta.url))

/** Reads dist/, which must be built with its types. Comments and file names are left out. */
export function publicDeclarations() {
  const files = Object.values(entries).map((source) => `${dist}/${source}.d.ts`)
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const printer = ts.createPrinter({ removeComments: true })
  const reached = new Set()

  const reach = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    for (const declaration of target.declarations ?? []) {
      const statement = ts.findAncestor(
        declaration,
        ({ parent }) => parent && ts.isSourceFile(parent),
      )
      if (statement && !relative(dist, statement.getSourceFile().fileName).startsWith("..")) {
        reached.add(statement)
      }
    }
  }

  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    if (symbol) reach(symbol)
    ts.forEachChild(node, visit)
  }

  const exported = Object.keys(entries).map((subpath, index) => {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(files[index])),
    )
    symbols.forEach(reach)
    return `${specifierOf(subpath)}: ${symbols
      .map(({ name }) => name)
      .sort()
      .join(", ")}`
  })
  for (const statement of reached) visit(statement)

  const declarations = [...reached].map((statement) =>
    printer
      .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
      .replace(/^(export )?(declare )?/, "")
      .replace(/import\("[^"]+"\)\./g, ""),
  )
  return `${exported.join("\n")}\n\n${declarations.sort().join("\n\n")}\n`
}
