/** Runs groups of checks in turn, and prints a line for each. */
export async function runChecks(settings, ...groups) {
  for (const [title, check] of groups.flatMap(Object.entries)) {
    try {
      await check(settings)
      console.log(`ok: ${title}`)
    } catch (error) {
      console.log(`failed: ${title}: ${error}\n${error?.stack}`)
    }
  }
}
