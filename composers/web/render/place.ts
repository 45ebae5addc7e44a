import type { DotNode } from "../el/internal.js"
import type { DocumentProps } from "./head.js"

/** Gathers what a page says about the document around it. */
export interface PageSink {
  readonly nonce: string | undefined
  props: DocumentProps
  /** The content of each `<head>`. */
  heads: string[]
  /** For a stream: the outermost views that wait for an event. */
  parts: string[]
  /** How many elements are directly in `<body>`. */
  count: number
  /** Escaped already. */
  title: string | undefined
  /** Writes the node of a view that has a fallback. */
  slow(node: DotNode, write: (content: unknown) => string, place: Place): string
}

/** Where in the document something is written. */
export interface Place {
  readonly page?: PageSink
  /** Inside SVG or MathML, where no element is void and none holds raw text. */
  readonly foreign?: boolean
  /** The element around it, if that changes what text means. */
  readonly within?: "script" | "style"
  /** The value of the select around it. */
  readonly chosen?: unknown
  /** Where a stream cannot mark a place with a comment: it would be text, or out of reach. */
  readonly unmarked?: boolean
  /** Directly in `<body>`. */
  readonly top?: boolean
  /** Inside an error boundary. */
  readonly guarded?: boolean
}
