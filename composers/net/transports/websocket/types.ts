/** What is used of a socket. The platform's `WebSocket` fits, and so does that of `ws`. */
export interface WebSocketLike {
  readonly readyState: number
  readonly bufferedAmount: number
  send(data: string): void
  close(code?: number): void
  addEventListener(
    type: "open" | "message" | "close" | "error",
    listener: (event: {
      type: string
      data?: unknown
      error?: unknown
      code?: number
      reason?: string
    }) => void,
  ): void
}

/** The options of `websocket`. */
export interface WebSocketOptions {
  /** The longest wait between attempts to reconnect, in milliseconds. Default 1,000. */
  maxDelay?: number | undefined
  /** Milliseconds of silence until a ping, and again until the connection is dropped. Default 30,000. */
  heartbeat?: number | undefined
  /** The most bytes that a slow peer may leave unread before it is dropped. Default 16,777,216. */
  maxBuffered?: number | undefined
  /** Whether to connect again after a close with this code. If not, the link closes. Default `true`. */
  reconnect?: boolean | ((close: { code: number; reason: string }) => boolean) | undefined
}
