import type { State } from "../../../kernel/index.js"
import { valueAt } from "../../state/path/internal.js"
import type { Plan } from "./plan.js"
import type { FetchRequest, FetchResponse } from "./types.js"

// A note goes into the page, so it holds no URL, header or body: the body is in the store, and
// the fingerprint tells whether it has arrived there as the answer to this very request.
type Note = [fingerprint: string, status: number, contentType: string | null]
type Notes = Record<string, Note>

/** One stored GET, as a server and a browser both see it. */
export interface StoredGet {
  plan: Plan
  prop: readonly string[]
  as: FetchRequest["as"]
}

/** What a server fetched into the store, for the browser that takes its page over. */
export interface Handover {
  /** On the server, notes a response that has been stored. */
  note(get: StoredGet, response: FetchResponse): void
  /** In the browser, gives the response that the server had, once. */
  take(get: StoredGet): FetchResponse | undefined
  /** Drops every note. */
  clear(): void
}

// 32-bit FNV-1a, over UTF-16 units. It tells values apart, and keeps no secret from a guesser.
function hash(value: unknown): string {
  const text = JSON.stringify(value)
  let result = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    result = Math.imul(result ^ text.charCodeAt(index), 0x01000193)
  }
  return (result >>> 0).toString(36)
}

function fingerprint(url: string, { as }: StoredGet, body: unknown): string | undefined {
  try {
    return hash([url, as, body])
  } catch {
    // What JSON cannot write has come from elsewhere, and matches no note.
    return undefined
  }
}

/** Makes the handover of an instance. It does nothing without `dot.state.handover`. */
export function createHandover(state: State): Handover {
  const shared = (): { fetch?: Notes } | undefined =>
    state.handover as { fetch?: Notes } | undefined
  // Notes that this instance did not write are a server's.
  const written: Notes = {}

  return {
    note(get, { body, status, headers }) {
      const handover = shared()
      if (!handover) return
      handover.fetch ??= written
      if (handover.fetch !== written) return
      if (body instanceof Blob || body instanceof Uint8Array) return
      written[hash(get.prop)] = [
        fingerprint(get.plan.relative, get, body)!,
        status,
        headers.get("content-type"),
      ]
    },

    take(get) {
      const notes = shared()?.fetch
      const key = hash(get.prop)
      if (!notes?.[key] || notes === written) return undefined
      const [noted, status, type] = notes[key]
      delete notes[key]

      const body = valueAt(state.store, get.prop)
      // A server without a `baseUrl` has noted the whole URL.
      const { relative, url } = get.plan
      if (![relative, url].some((each) => noted === fingerprint(each, get, body))) return undefined
      const headers = new Headers(type === null ? {} : { "content-type": type })
      return { body, ok: true, status, url, headers }
    },

    clear() {
      const notes = shared()?.fetch ?? {}
      if (notes !== written) for (const key of Object.keys(notes)) delete notes[key]
    },
  }
}
