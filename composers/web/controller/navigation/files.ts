// Answers that are no page. The controller has run by now, so what it sent is used if it can be.

const MOST_BYTES = 2 ** 25
const MOST_WAIT = 3000

/** Reads a file, which also puts it in the cache. Gives up on one that is large or slow. */
export async function drain({ body, headers }: Response): Promise<Blob | undefined> {
  const reader = body?.getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let room = MOST_BYTES
  const giveUp = (): void => {
    room = -1
    reader?.cancel().catch(() => undefined)
  }
  const timer = setTimeout(giveUp, MOST_WAIT)

  try {
    if (Number(headers.get("content-length")) > room) giveUp()
    for (let part = await reader?.read(); part && !part.done; part = await reader!.read()) {
      chunks.push(part.value)
      room -= part.value.length
      if (room < 0) giveUp()
    }
  } finally {
    clearTimeout(timer)
  }
  return room < 0 ? undefined : new Blob(chunks)
}

function nameOf(url: URL, disposition: string): string {
  const encoded = /filename\*\s*=\s*utf-8'[^']*'([^;\s]+)/i.exec(disposition)?.[1]
  const plain = /filename\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^;\s]+))/i.exec(disposition)
  const name = encoded ?? plain?.[1]?.replace(/\\(.)/g, "$1") ?? plain?.[2]
  const text = name ?? url.pathname.split("/").at(-1)!
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Has the browser save a file, under the name that its response gives. */
export function save(file: Blob, url: URL, headers: Headers): void {
  const link = document.createElement("a")
  // With a type that no browser shows, so that the file can never run as a page of this origin.
  link.href = URL.createObjectURL(file.slice(0, file.size, "application/octet-stream"))
  link.download = nameOf(url, headers.get("content-disposition") ?? "")
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
