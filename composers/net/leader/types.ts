import type { AnyLink } from "../bridge/internal.js"

/** An instance's candidacy. After a lost term it stands again, until it resigns. */
export interface Leadership {
  readonly name: string
  /** Whether it leads at this moment. */
  readonly isLeader: boolean
  /** While it leads over a socket or NATS, a number that is higher than any earlier leader's. */
  readonly token: number | undefined
  /** Resolves when it leads. Rejects with `DOT_CLOSED` if the candidacy ends first. */
  readonly wait: () => Promise<void>
  /** Gives up the lead and the candidacy. Resolves when another candidate is free to lead. */
  readonly resign: () => Promise<void>
}

/** What `leader` adds to an instance. */
export interface LeaderApi {
  /** Stands for the one leadership of this name among those whom the link reaches. */
  lead(link: AnyLink, name: string): Leadership
}

/** The events of `leader`. Their props are `gained` or `lost`, then the name. */
export interface LeaderEvents {
  leader: (arg: { leadership: Leadership; token: number | undefined }) => void
}
