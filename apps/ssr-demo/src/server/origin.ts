/**
 * Whether a Host header names this machine. A site can point a name of its own at 127.0.0.1, and
 * its pages would then count as ours.
 */
export const isOwnHost = (host: string | undefined): boolean =>
  /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(host ?? "")
