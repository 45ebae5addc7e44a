import { invalid } from "../../util/errors.js"
import type { LogLevel, LogThreshold } from "./types.js"

/** The levels, from least to most important. */
export const LEVELS: readonly LogLevel[] = ["trace", "debug", "info", "warn", "error"]

const THRESHOLDS: readonly unknown[] = [...LEVELS, "silent"]

/** A threshold for one event, or for all that have none of their own. */
export interface Rule {
  event: string | undefined
  level: LogThreshold
}

/** Whether an entry of this level is written under this threshold. */
export const passes = (level: LogLevel, threshold: LogThreshold): boolean =>
  THRESHOLDS.indexOf(level) >= THRESHOLDS.indexOf(threshold)

/** Refuses what is not a level or `silent`. */
export function checkThreshold(name: string, value: unknown): asserts value is LogThreshold {
  if (!THRESHOLDS.includes(value)) {
    const given = typeof value === "string" ? `"${value}"` : typeof value
    throw invalid(`${name} must be one of ${THRESHOLDS.join(", ")}, not ${given}`)
  }
}

/** Reads a setting such as `warn,fetch=debug`. Parts that name no level are given back unread. */
export function readRules(setting: string): { rules: Rule[]; unread: string[] } {
  const rules: Rule[] = []
  const unread: string[] = []

  for (const part of setting.split(",")) {
    const equals = part.lastIndexOf("=")
    const level = part
      .slice(equals + 1)
      .trim()
      .toLowerCase() as LogThreshold
    const event = equals < 0 ? undefined : part.slice(0, equals).trim()
    if (THRESHOLDS.includes(level)) rules.push({ event, level })
    else if (part.trim()) unread.push(part.trim())
  }
  return { rules, unread }
}
