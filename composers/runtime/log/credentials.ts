// What is hidden without being asked for.

/** The headers that carry credentials. */
// prettier-ignore
export const CREDENTIAL_HEADERS = [
  "authorization", "proxy-authorization", "cookie", "set-cookie", "x-api-key", "x-auth-token",
]

// Where HTTP clients and servers keep credentials apart from the headers. These words have other
// uses, so they count only in an object that also has one of `beside`.
const SETTINGS = [
  {
    names: /^(auth|password|cookies|signedCookies|cookieJar)$/,
    beside: ["headers", "host", "hostname"],
  },
  { names: /^username$/, beside: ["prefixUrl"] },
  { names: /^(key|passphrase|pfx)$/, beside: ["cert", "certificate", "pfx", "rejectUnauthorized"] },
]

/** Whether a field is a credential among the settings of a request or a connection. */
export const isCredential = (name: string, holder: object): boolean =>
  SETTINGS.some(({ names, beside }) => names.test(name) && beside.some((key) => key in holder))

/** Whether a key holds headers, as `rawHeaders`, `headersDistinct` and `_header` do. */
export const holdsHeaders = (name: string): boolean => /header|trailer/i.test(name)

/** Hides the user and password of each URL in a text. */
export const hideUserInfo = (text: string): string =>
  text.includes("@") ? text.replace(/:\/\/[^\s/?#"<>]*@/g, "://[redacted]@") : text

/** Hides the values of secret headers in their form on the wire. */
export const hideHeaderLines = (text: string, isSecret: (name: string) => boolean): string =>
  text.replace(/^([\w-]+):.*/gm, (line, name: string) =>
    isSecret(name) ? `${name}: [redacted]` : line,
  )
