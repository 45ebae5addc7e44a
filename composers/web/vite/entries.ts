/** The files that the two sides start from. Their paths are absolute once Vite has its config. */
export interface Entries {
  server: string
  browser: string | undefined
}
