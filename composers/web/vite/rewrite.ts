// Edits an app's compiled modules. No edit adds a line before their end, so source maps still hold.
import type { ESTree } from "vite"

/** Text that takes the place of a stretch of code. */
export type Edit = [start: number, end: number, text: string]

/** What a module holds that the plugin cares for. */
export interface Findings {
  /** The specifiers of its static imports and re-exports. */
  readonly imports: ESTree.StringLiteral[]
  /** Its `import()` expressions whose specifier is plain text. */
  readonly lateImports: { specifier: string; end: number }[]
  /** Whether it calls a method named `view` or `controller`. */
  definesPages: boolean
}

function walk(value: unknown, visit: (node: ESTree.Node) => void): void {
  if (typeof value !== "object" || !value) return
  if ("type" in value) visit(value as ESTree.Node)
  for (const child of Object.values(value)) walk(child, visit)
}

function textOf(node: ESTree.Expression): unknown {
  if (node.type === "Literal") return node.value
  return node.type === "TemplateLiteral" && !node.expressions.length && node.quasis[0]!.value.cooked
}

/** Looks through a module. */
export function examine(program: ESTree.Program): Findings {
  const found: Findings = { imports: [], lateImports: [], definesPages: false }

  walk(program, (node) => {
    if (node.type === "ImportExpression") {
      const specifier = textOf(node.source)
      if (typeof specifier === "string") found.lateImports.push({ specifier, end: node.end })
    } else if (/^(Import|Export\w+)Declaration$/.test(node.type)) {
      const { source } = node as ESTree.ExportNamedDeclaration
      if (source) found.imports.push(source)
    } else if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
      const { name } = node.callee.property as ESTree.IdentifierName
      found.definesPages ||= name === "view" || name === "controller"
    }
  })
  return found
}

const nameOf = (node: object | null | undefined): string | undefined =>
  (node as Partial<ESTree.IdentifierName> | null | undefined)?.name

/** Writes an object of what a module itself declares and exports. It may add to `edits`. */
export function writeExports(program: ESTree.Program, edits: Edit[]): string {
  const pairs: [exported: string | undefined, local: string | undefined][] = []

  for (const node of program.body) {
    if (node.type === "ExportDefaultDeclaration") {
      const { declaration, start, end } = node
      const name = declaration.type.endsWith("Declaration")
        ? nameOf((declaration as ESTree.Function).id)
        : undefined
      pairs.push(["default", name ?? "__dotwireDefault"])
      if (name) continue
      // By the length of its words: the declaration's own start leaves out any parentheses.
      edits.push([start, start + "export default".length, "const __dotwireDefault ="])
      edits.push([end, end, ";export default __dotwireDefault;"])
    } else if (node.type === "ExportNamedDeclaration" && !node.source) {
      const { declaration, specifiers } = node
      const declared =
        declaration?.type === "VariableDeclaration" ? declaration.declarations : [declaration]
      for (const each of declared) pairs.push([nameOf(each?.id), nameOf(each?.id)])
      for (const { exported, local } of specifiers) pairs.push([nameOf(exported), nameOf(local)])
    }
  }
  const named = pairs.filter(([exported, local]) => exported && local)
  return `{ ${named.map(([exported, local]) => `${exported}: ${local}`).join(", ")} }`
}

/** Makes edits that do not overlap. Those at one place keep their order. */
export function applyEdits(code: string, edits: readonly Edit[]): string {
  let result = ""
  let done = 0
  for (const [start, end, text] of edits.toSorted(([first], [second]) => first - second)) {
    result += code.slice(done, start) + text
    done = end
  }
  return result + code.slice(done)
}
