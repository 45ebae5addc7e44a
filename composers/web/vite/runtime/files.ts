import { readdirSync, statSync } from "node:fs"
import { open } from "node:fs/promises"
import { extname, join } from "node:path"
import { Readable } from "node:stream"

const TYPES: Record<string, string> = {
  ".avif": "image/avif",
  ".css": "text/css; charset=utf-8",
  ".gif": "image/gif",
  ".html": "text/html; charset=utf-8",
  ".ico": "image/x-icon",
  ".jpeg": "image/jpeg",
  ".jpg": "image/jpeg",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".map": "application/json",
  ".mjs": "text/javascript; charset=utf-8",
  ".mp3": "audio/mpeg",
  ".mp4": "video/mp4",
  ".pdf": "application/pdf",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".webm": "video/webm",
  ".webmanifest": "application/manifest+json",
  ".webp": "image/webp",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
  ".xml": "application/xml",
}

function pathOf(request: Request): string {
  try {
    return decodeURIComponent(new URL(request.url).pathname)
  } catch {
    return ""
  }
}

/**
 * Makes the function that answers a request for a file of a build, and gives nothing for any other.
 * It lists the folder once, so no request can name a file outside it.
 */
export function serveFiles(
  folder: string,
  base: string,
  hashed: readonly string[],
): (request: Request) => Promise<Response> | undefined {
  const names = new Map<string, string>()
  for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    const name = path.replaceAll("\\", "/")
    if (name.startsWith(".vite/") || !statSync(join(folder, name)).isFile()) continue
    names.set(decodeURI(base) + name, name)
  }

  const send = async (request: Request, name: string): Promise<Response> => {
    const file = join(folder, name)
    const { size, mtimeMs } = statSync(file)
    const etag = `W/"${size}-${mtimeMs}"`
    const headers = {
      etag,
      "cache-control": hashed.includes(name) ? "public, max-age=31536000, immutable" : "no-cache",
      "content-type": TYPES[extname(name).toLowerCase()] ?? "application/octet-stream",
      "content-length": String(size),
      "x-content-type-options": "nosniff",
    }
    if (request.headers.get("if-none-match")?.includes(etag)) {
      return new Response(null, { status: 304, headers })
    }
    const body = request.method === "GET" && Readable.toWeb((await open(file)).createReadStream())
    return new Response((body as ReadableStream | false) || null, { headers })
  }

  return (request) => {
    const name = /^(GET|HEAD)$/.test(request.method) && names.get(pathOf(request))
    return name ? send(request, name) : undefined
  }
}
