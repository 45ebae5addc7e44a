// How `add` reads the types that a composer carries.

/** The composer in what was passed to `add`. */
export type Loaded<Source> =
  Source extends PromiseLike<infer Module>
    ? Module extends { default: infer Default }
      ? Default
      : Module
    : Source

/** The types and the result that a composer carries, or `Otherwise` for a plain function. */
export type Carried<Source, Otherwise> = "~composer" extends keyof Source
  ? NonNullable<Source["~composer" & keyof Source]>
  : Otherwise

/** The types that a composer carries. */
export type TypesOf<Source> =
  Carried<Source, unknown> extends { types: infer Types } ? Types : unknown

/** One field of a composer's types as it is written, or `unknown` if it is not. */
export type Stated<Types, Name> = Name extends keyof Types ? Types[Name] : unknown

/** The composers that a composer's types name under `brings`, as a tuple. */
export type BroughtComposers<Types> = Types extends { brings: infer Named }
  ? Named extends readonly unknown[]
    ? Named
    : [Named]
  : []

/** One field of the types of all composers in a tuple. */
export type Brought<Composers, Name> = Composers extends readonly [infer First, ...infer Rest]
  ? Part<TypesOf<First>, Name> & Brought<Rest, Name>
  : unknown

/** One field of a composer's types, with that of the composers that it brings. */
export type Part<Types, Name> = Stated<Types, Name> & Brought<BroughtComposers<Types>, Name>
