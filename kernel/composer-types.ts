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

/** The composers that a composer's types name under `needs`, as a tuple. */
export type NeededComposers<Types> = Types extends { needs: infer Needs }
  ? Needs extends readonly unknown[]
    ? Needs
    : "~composer" extends keyof Needs
      ? [Needs]
      : []
  : []

/** One field of the types of all composers in a tuple. */
export type Brought<Composers, Name> = Composers extends readonly [infer First, ...infer Rest]
  ? Part<TypesOf<First>, Name> & Brought<Rest, Name>
  : unknown

/**
 * One field of a composer's types, with what the composers that it needs bring. Under `needs` it is
 * what the instance must have already.
 */
export type Part<Types, Name> = Name extends "needs"
  ? NeededComposers<Types> extends []
    ? Stated<Types, Name>
    : unknown
  : Stated<Types, Name> & Brought<NeededComposers<Types>, Name>
