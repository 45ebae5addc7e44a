type Module = { default?: { default?: unknown } } | undefined

/**
 * Gives the default export of a module, or else what it was given, as `dot.add` does. CommonJS that
 * was compiled from a module has it one level deeper.
 */
export const defaultExportOf = (source: unknown): unknown =>
  (source as Module)?.default?.default ?? (source as Module)?.default ?? source
