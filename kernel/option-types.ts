import type { OptionComposers } from "./names.js"

/** The listener options that an instance takes. */
export type OptionsOf<Options> = unknown extends Options
  ? Record<string, MissingComposer<string>> & Missing<never>
  : Optional<Options> & Missing<keyof Options>

type Optional<Options> = { [Name in keyof Options]?: Options[Name] | undefined }

type Missing<Taken> = {
  [Name in Exclude<keyof OptionComposers, Taken>]?: MissingComposer<OptionComposers[Name]>
}

/** Stands in an error where an option was given that no composer takes. No value fits it. */
export interface MissingComposer<Name> {
  "add the composer": Name
}
