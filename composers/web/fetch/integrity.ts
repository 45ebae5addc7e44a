/** Checks a body against an `integrity` option, as the Subresource Integrity standard says. */
export async function checkIntegrity(content: Blob, integrity: string): Promise<void> {
  const hashes = [...integrity.matchAll(/(?:^|\s)sha(256|384|512)-([\w+/-]*)/gi)]
  if (!hashes.length) return

  // Only the hashes of the strongest algorithm count.
  const bits = Math.max(...hashes.map(([, size]) => Number(size)))
  const digest = await crypto.subtle.digest(`SHA-${bits}`, await content.arrayBuffer())
  const actual = btoa(String.fromCharCode(...new Uint8Array(digest))).replaceAll("=", "")
  const expected = hashes.map(([, , hash]) => hash!.replaceAll("-", "+").replaceAll("_", "/"))
  if (!expected.includes(actual)) throw Error("integrity mismatch")
}
