import { dotError } from "../../util/errors.js"
import type { Output } from "./output.js"
import { printableLines, toJson } from "./text.js"

const isStream = (value: unknown): value is AsyncIterable<unknown> =>
  Symbol.asyncIterator in Object(value)

/** How to print one result. */
export interface Printing {
  output: Output
  json: boolean
  /** Whether text is data, which a pipe or a file must get unchanged. */
  exact: boolean
  signal: AbortSignal
}

/** Prints the result of a command. */
export async function print(result: unknown, printing: Printing): Promise<void> {
  const { output, json, signal } = printing
  const exact = printing.exact && !output.stream.isTTY
  let decoder: TextDecoder | undefined

  // Without a chunk, it checks that no character was cut short.
  const textOf = (chunk?: string | Uint8Array): string => {
    if (typeof chunk === "string") return chunk
    // A program reads JSON, and would not notice that bytes were replaced.
    decoder ??= new TextDecoder("utf-8", { fatal: json })
    try {
      return decoder.decode(chunk, { stream: !!chunk })
    } catch (cause) {
      throw dotError("DOT_ENCODING", "The result is not UTF-8 text: run without --json", { cause })
    }
  }

  if (isStream(result) || result instanceof Uint8Array) {
    for await (const chunk of isStream(result) ? result : [result]) {
      if (typeof chunk !== "string" && !(chunk instanceof Uint8Array)) {
        await output.write(`${toJson(chunk)}\n`)
      } else if (json) await output.write(`${toJson(textOf(chunk))}\n`)
      else await output.write(exact ? chunk : printableLines(textOf(chunk)))
      if (signal.aborted) return
    }
    if (json && decoder) textOf()
  } else if (json) await output.write(`${toJson(result, 2)}\n`)
  else if (typeof result === "object" && result) {
    const { tabulate } = await import("./table.js")
    await output.write(await tabulate(result, output.stream))
  } else if (result != null && result !== "") {
    const text = exact ? String(result) : printableLines(String(result))
    await output.write(text.endsWith("\n") ? text : `${text}\n`)
  }
}
