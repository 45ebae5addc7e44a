/** Throws unless two values have the same JSON. Not every runtime has `node:assert`. */
export function same(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value))
  if (got !== wanted) throw new Error(`Expected ${wanted}, but got ${got}`)
}

/** Gives what a function throws, or its promise rejects with. */
export async function failureOf(work) {
  try {
    await work()
  } catch (error) {
    return error
  }
  throw new Error("Expected a failure")
}
