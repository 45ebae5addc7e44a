import { basename, extname } from "node:path"

/** The files that the two sides start from. Their paths are absolute once Vite has its config. */
export interface Entries {
  server: string
  browser: string | undefined
}

/** Names the server's entry in a build. There `index` starts the server, so that Node can be given the folder. */
export const builtNameOf = ({ server }: Entries): string =>
  basename(server, extname(server)).replace(/^index$/, "handler")
