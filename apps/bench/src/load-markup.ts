import type * as markup from "./markup.js"

/** The markup, whose nodes are those of the library that it was compiled for. */
export type Markup = {
  [Name in keyof typeof markup]: (...values: Parameters<(typeof markup)[Name]>) => never
}

/** Loads the markup as compiled for a JSX runtime. */
export const loadMarkup = (library: string): Promise<Markup> =>
  import(`./markup/${library}.js`) as Promise<Markup>
