import { headers as createHeaders, type MsgHdrs } from "@nats-io/nats-core"
import { isPlain } from "../../../util/objects.js"
import {
  badFrame,
  checkSize,
  encodeValue,
  parseJson,
  readFields,
  tooLarge,
  VERSION,
  type Keys,
  type Message,
} from "../../bridge/internal.js"

/** A message as NATS carries it. */
export interface Packet {
  subject: string
  data: string
  headers?: MsgHdrs
  reply?: string
  /** The id by which a stream knows a duplicate, if the emit has its own. */
  id?: string | undefined
}

/** What a subscription or a consumer receives. */
export interface Received {
  readonly data: Uint8Array
  readonly headers?: MsgHdrs | undefined
}

// Whatever a frame has besides plain `arg` goes here, as JSON. Most messages need none.
const HEADER = "Dotwire"

// The convention of NATS services for a failed request.
const ERROR = "Nats-Service-Error"
const ERROR_CODE = "Nats-Service-Error-Code"

// JetStream drops a repeat by this header.
const STORED = "Nats-Msg-Id"

// Made on first use, since jsdom has none.
let decoder: InstanceType<typeof TextDecoder> | undefined

const toAscii = (text: string): string =>
  text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`)

/** The header of an instance's own plain emits. It never changes, so it is encoded only once. */
export interface Signature {
  readonly id: string
  readonly text: string
  readonly headers: MsgHdrs
}

/** Makes the signature of the instance with this id. */
export function createSignature(id: string): Signature {
  const text = JSON.stringify({ dotwire: VERSION, via: [id] })
  const headers: MsgHdrs & { encode?(): Uint8Array } = createHeaders()
  headers.set(HEADER, text)
  const bytes = headers.encode?.()
  if (bytes) headers.encode = () => bytes
  return { id, text, headers }
}

/** Whether a message is the server's echo of one that bore this signature. */
export const isEcho = ({ headers }: Received, { text }: Signature): boolean =>
  headers?.get(HEADER) === text

/** Gives the id of a request. An emit for a stream has a reply subject too, for the stream alone. */
export const requestIdOf = ({
  reply,
  headers,
}: Received & { reply?: string }): string | undefined =>
  reply && !headers?.has(STORED) ? reply : undefined

/** Writes the payload and headers of a message. */
export function toPacket(
  subject: string,
  message: Message,
  maxBytes: number,
  signature?: Signature,
): Packet {
  const { arg, meta, via, error } = message
  const body = arg === undefined ? undefined : encodeValue(arg, maxBytes)
  const data = body?.text ?? ""
  if (!message.version && !body?.rich && !meta && !error) {
    if (!via) return { subject, data: checkSize(data, maxBytes) }
    if (signature && via.length === 1 && via[0] === signature.id) {
      checkSize(signature.text + data, maxBytes)
      return { subject, data, headers: signature.headers }
    }
  }

  let fields = `{"dotwire":${message.version ?? VERSION}`
  if (body?.rich) fields += `,"rich":true`
  if (via) fields += `,"via":${JSON.stringify(via)}`
  if (error) fields += `,"error":${JSON.stringify(error)}`
  if (meta) {
    const { text, rich } = encodeValue(meta, maxBytes)
    fields += `,"${rich ? "richMeta" : "meta"}":${text}`
  }
  fields = toAscii(fields + "}")
  checkSize(fields + data, maxBytes)

  const headers = createHeaders()
  headers.set(HEADER, fields)
  if (error) {
    headers.set(ERROR, toAscii(error.message.slice(0, 200)))
    headers.set(ERROR_CODE, "500")
  }
  return { subject, data, headers }
}

function readBody(data: Uint8Array): unknown {
  if (!data.length) return undefined
  decoder ??= new TextDecoder("utf-8", { fatal: true })
  let text: string
  try {
    text = decoder.decode(data)
  } catch (cause) {
    throw badFrame("it is not UTF-8 text", cause)
  }
  return parseJson(text)
}

/** Reads a message from any NATS client. `address` is what its subjects say of it. */
export function toMessage(
  { data, headers }: Received,
  address: { path: Keys; id?: string } | { re: string },
  maxBytes: number,
): Message {
  const header = headers?.get(HEADER)
  if (data.length + (header?.length ?? 0) > maxBytes) throw tooLarge(maxBytes)

  if (!header) {
    const message: Message = address
    if (message.re !== undefined && headers?.code === 503) {
      message.error = { name: "Error", code: "DOT_NO_RESPONDER", message: "Nobody listens on NATS" }
    } else if (message.re !== undefined && headers?.has(ERROR)) {
      message.error = { name: "Error", message: headers.get(ERROR) }
    } else message.arg = readBody(data)
    return message
  }

  const fields = parseJson(header)
  if (!isPlain(fields)) throw badFrame(`its ${HEADER} header is not an object`)
  const { dotwire, rich, via, error, meta, richMeta } = fields
  const { path, id, re } = address as Message
  const body = readBody(data)
  const [arg, richArg] = rich ? [undefined, body] : [body]
  return readFields({ dotwire, path, id, re, via, error, meta, richMeta, arg, richArg }, maxBytes)
}
