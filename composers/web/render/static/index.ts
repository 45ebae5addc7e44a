/**
 * Writes the pages of a handler to files, for any static host. It needs Node.
 *
 * @example
 * await exportStatic(handler, { folder: "site", paths: ["/", "/about", "/404.html"] })
 * @module
 */
import { randomUUID } from "node:crypto"
import { lstat, mkdir, rename, rm, writeFile } from "node:fs/promises"
import { join, resolve } from "node:path"
import { checkFunction, checkOptions } from "../../../util/checks.js"
import { dotError, hasCode, invalid } from "../../../util/errors.js"

/** The options of `exportStatic`. */
export interface ExportOptions {
  /** Where the files go. It is made if need be, and never emptied. */
  folder: string
  /** The paths to request, as in a URL: `"/tasks/7"`. */
  paths: Iterable<string>
  /** The origin that controllers see. Default `"http://localhost"`. */
  origin?: string | undefined
  /** Stops the export. Default: none. */
  signal?: AbortSignal | undefined
}

// Separators, and on Windows drives and streams, would take a name out of its folder.
const UNSAFE = /^\.\.?$|[/\\:\p{Cc}]/u

function segmentsOf(path: string): string[] {
  const refuse = (): never => {
    throw invalid(`Cannot export ${JSON.stringify(path)}: it is not a plain path like "/tasks/7"`)
  }
  if (typeof path !== "string" || !/^\/(?!\/)[^?#]*$/.test(path)) refuse()

  let segments: string[]
  try {
    segments = path.split("/").filter(Boolean).map(decodeURIComponent)
  } catch {
    return refuse()
  }
  return segments.some((segment) => UNSAFE.test(segment)) ? refuse() : segments
}

async function writeInside(root: string, segments: string[], bytes: Uint8Array): Promise<string> {
  let folder = root
  for (const segment of segments.slice(0, -1)) {
    folder = join(folder, segment)
    await mkdir(folder).catch((error: unknown) => hasCode(error, "EEXIST") || Promise.reject(error))
    if (!(await lstat(folder)).isDirectory()) {
      throw invalid(`Cannot export into ${folder}: it is a link or a file, not a folder`)
    }
  }

  // A rename replaces a link where a write would follow it, and leaves no half-written page.
  const file = join(folder, segments.at(-1)!)
  const draft = join(folder, `.${randomUUID()}.tmp`)
  try {
    await writeFile(draft, bytes, { flag: "wx" })
    await rename(draft, file)
  } finally {
    await rm(draft, { force: true })
  }
  return file
}

/** Requests each path and writes its answer inside `folder`. Resolves to the files' paths. */
export async function exportStatic(
  handler: (request: Request) => Response | Promise<Response>,
  options: ExportOptions,
): Promise<string[]> {
  checkFunction("exportStatic's handler", handler)
  checkOptions("exportStatic", options, ["folder", "paths", "origin", "signal"])
  const { folder, paths, origin = "http://localhost", signal } = options
  if (typeof folder !== "string" || !folder) throw invalid("exportStatic needs a folder")
  if (typeof paths !== "object" || !paths?.[Symbol.iterator]) {
    throw invalid("exportStatic needs a list of paths")
  }

  // All are checked before any is written.
  const pages = [...new Set(paths)].map((path) => [path, segmentsOf(path)] as const)
  const written = new Map<string, string>()
  const files: string[] = []
  await mkdir(folder, { recursive: true })

  for (const [path, segments] of pages) {
    signal?.throwIfAborted()
    const response = await handler(new Request(new URL(path, origin), { signal }))
    const bytes = new Uint8Array(await response.arrayBuffer())
    const { status } = response
    signal?.throwIfAborted()
    // Static hosts serve /404.html for what they lack.
    if (status !== 200 && !(status === 404 && path === "/404.html")) {
      throw dotError("DOT_STATUS", `Cannot export "${path}": its status is ${status}`, { status })
    }

    const isHtml = /^text\/html/i.test(response.headers.get("content-type") ?? "")
    if (path.endsWith("/") || (isHtml && !/\.html?$/.test(path))) segments.push("index.html")
    const name = segments.join("/")
    if (written.has(name)) {
      throw dotError("DOT_NAME_TAKEN", `"${written.get(name)}" and "${path}" are both ${name}`)
    }
    written.set(name, path)
    files.push(await writeInside(resolve(folder), segments, bytes))
  }
  return files
}
