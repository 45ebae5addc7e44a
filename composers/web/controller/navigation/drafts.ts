// Decides what becomes of what a person entered, when a page is drawn over the nodes of the last.
import { unmasked, type Part } from "../../view/internal.js"
import { allFields, clearField, isChanged, purposeOf, resetForm, type Field } from "./fields.js"

const nodesOf = ({ dom, children }: Part): Node[] => (dom ? [dom] : children.flatMap(nodesOf))

function findPart(part: Part, key: string): Part | undefined {
  if (part.key === key) return part
  for (const child of part.children) {
    const found = findPart(child, key)
    if (found) return found
  }
  return undefined
}

/** The fields of a document before a draw, each with what it was for: roughly, and exactly. */
export type Survey = Map<Field, [string, string]>

/** Notes the fields that the document has now. */
export const survey = (): Survey =>
  new Map(allFields().map((field) => [field, [purposeOf(field), purposeOf(field, true)]]))

/**
 * After a draw, clears each field of the page that now serves another purpose, and those that
 * `keeps` does not choose. The layout's are left alone. With `exactly`, the hidden fields of a form
 * count for its purpose. Gives the fields that start anew.
 */
export function clearDrafts(
  root: Part,
  key: string,
  before: Survey,
  exactly: boolean,
  keeps: (field: Field) => boolean,
): Field[] {
  const page = findPart(root, key)
  const nodes = page ? nodesOf(page) : []

  return allFields().filter((field) => {
    if (!before.has(field)) return true
    if (!nodes.some((node) => unmasked(node).contains(field))) return false
    const isKept = keeps(field)
    if (isKept && before.get(field)![+exactly] === purposeOf(field, exactly)) return false

    if (!isChanged(field)) return true
    if (field.form && !isKept) resetForm(field.form)
    else clearField(field)
    return true
  })
}
