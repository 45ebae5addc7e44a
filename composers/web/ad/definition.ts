import { checkOptions } from "../../util/checks.js"
import { deepCopy } from "../../util/deep-copy.js"
import { invalid } from "../../util/errors.js"
import { isPlain } from "../../util/objects.js"
import type { AdDefinition, AdSize, AdTargeting } from "./types.js"

const isPair = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every((side) => Number.isSafeInteger(side) && side >= 0)

function checkSizes(sizes: readonly AdSize[]): void {
  if (!Array.isArray(sizes) || !sizes.every((size) => size === "fluid" || isPair(size))) {
    throw invalid('An ad\'s sizes are a list of pairs in whole pixels, like [[300, 250], "fluid"]')
  }
}

/** Refuses targeting that is not text. */
export function checkTargeting(targeting: AdTargeting): void {
  if (!isPlain(targeting)) throw invalid("An ad's targeting must be an object")
  for (const [key, value] of Object.entries(targeting)) {
    if (value !== null && ![value].flat().every((each) => typeof each === "string")) {
      throw invalid(`An ad's targeting.${key} must be a string, a list of strings, or null`)
    }
  }
}

/** A definition with its defaults. */
export type Definition = { [Key in keyof AdDefinition]-?: NonNullable<AdDefinition[Key]> }

/** Checks a definition, and gives a copy with its defaults. */
export function readDefinition(given: unknown): Definition {
  checkOptions("ad", given, ["unit", "sizes", "mapping", "targeting"])
  const { unit, sizes, mapping = [], targeting = {} } = given as AdDefinition

  if (typeof unit !== "string" || !unit) throw invalid('An ad\'s unit is a path like "/1234/news"')
  checkSizes(sizes)
  if (!sizes.length) throw invalid("An ad needs at least one size")
  if (!Array.isArray(mapping as unknown)) throw invalid("An ad's mapping must be a list")
  for (const entry of mapping) {
    checkOptions("An ad's mapping", entry, ["viewport", "sizes"])
    if (!isPair(entry.viewport)) throw invalid("A mapping's viewport is a pair like [1024, 0]")
    checkSizes(entry.sizes)
  }
  checkTargeting(targeting)
  return deepCopy({ unit, sizes, mapping, targeting })
}
