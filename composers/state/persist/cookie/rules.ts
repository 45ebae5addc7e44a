// What browsers demand of a cookie, by RFC 6265bis. They drop one that breaks a rule, without a word.
import { parseSetCookie } from "cookie"
import { invalid } from "../../../util/errors.js"

/** The attributes of a cookie that the rules are about. */
export interface Attributes {
  path: string
  domain: string | undefined
  sameSite: "lax" | "strict" | "none"
  secure: boolean
  httpOnly: boolean
}

/** The most bytes of a cookie's name and value. */
export const LARGEST_COOKIE = 4096
const LONGEST_ATTRIBUTE = 1024

/** Whether a cookie's name or `sameSite` demands `Secure`. */
export const needsSecure = (name: string, sameSite: string): boolean =>
  /^none$/i.test(sameSite) || /^__(secure|host|http)-/i.test(name)

/** Whether a cookie's name demands `HttpOnly`. */
export const needsHttpOnly = (name: string): boolean => /^__(host-)?http-/i.test(name)

const canonical = (domain = ""): string => domain.replace(/^\./, "").toLowerCase()

function brokenRule(
  name: string,
  attributes: Attributes,
  host: string | undefined,
): string | false {
  const { path, sameSite, secure, httpOnly } = attributes
  const domain = canonical(attributes.domain)

  if (needsSecure(name, sameSite) && !secure) return "it is secure"
  if (needsHttpOnly(name) && !httpOnly) return "it is httpOnly"
  if (/^__host-/i.test(name) && (path !== "/" || domain)) return 'it has the path "/" and no domain'
  if (Math.max(path.length, domain.length) > LONGEST_ATTRIBUTE) {
    return `its path and domain have at most ${LONGEST_ATTRIBUTE} bytes each`
  }
  if (!domain || domain === host) return false
  if (!domain.includes(".") && domain !== "localhost") return `its domain is more than "${domain}"`
  return !!host && !host.endsWith(`.${domain}`) && `its domain includes the host "${host}"`
}

/** Refuses a cookie that browsers drop. `host` is the one that the browser asked, if that is known. */
export function checkAttributes(
  name: string,
  attributes: Attributes,
  host: string | undefined,
): void {
  const rule = brokenRule(name, attributes, host)
  if (rule) throw invalid(`Browsers drop cookie "${name}" unless ${rule}`)
}

/** Whether two `Set-Cookie` lines set the same cookie: one of the same name, domain and path. */
export function isSameCookie(...lines: [string, string]): boolean {
  const [first, second] = lines.map((line) => {
    const { name, domain, path, partitioned } = parseSetCookie(line)
    return JSON.stringify([name, canonical(domain), path, partitioned])
  })
  return first === second
}
