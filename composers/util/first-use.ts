/**
 * Makes a function that runs `install` on its first call only. It is for wrappers that cannot leave
 * with their last user, as those of `wrapOnDemand` do, because a running emit may still need them.
 */
export function onFirstUse(install: () => void): () => void {
  let installed = false
  return () => {
    if (!installed) install()
    installed = true
  }
}
