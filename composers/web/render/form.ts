import type { Run } from "./run.js"

const FORM = /^(application\/x-www-form-urlencoded|multipart\/form-data)\b/i

/** Whether a request holds the fields of a form. */
export const hasForm = (request: Request): boolean =>
  request.method !== "GET" &&
  request.method !== "HEAD" &&
  FORM.test(request.headers.get("content-type") ?? "")

/** Reads a posted form. Gives the status instead if it is too large (413) or broken (400). */
export async function readForm(run: Run): Promise<FormData | 400 | 413> {
  const { request } = run.context
  const { maxBytes } = run.settings
  if (Number(request.headers.get("content-length")) > maxBytes) return 413
  // Outside the `try`: a body that was read before is the app's fault, not the client's.
  const reader = request.body?.getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let bytes = 0

  try {
    while (reader) {
      const part = await reader.read()
      if (part.done) break
      if (run.isOver) return 400
      bytes += part.value.length
      // Not cancelled, as some servers would then close the connection before the answer is out.
      if (bytes > maxBytes) return 413
      chunks.push(part.value)
    }
    const headers = { "content-type": request.headers.get("content-type")! }
    return await new Response(new Blob(chunks), { headers }).formData()
  } catch {
    return 400
  }
}
