// What other composers use of this one. It is no part of the package's API.
export { withDefaults } from "./defaults.js"
export type { Applied } from "./drafts.js"
export { toKeys } from "./keys.js"
export { operations } from "./operations.js"
export { savedOf, savedPaths } from "./saved.js"
export type { UntypedStore, WatchEvent } from "./types.js"
export { watch } from "./watchers.js"
export { writerOf } from "./writer.js"
