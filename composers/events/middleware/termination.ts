/** What a moderator returns to end an emit before its listeners. The emitter gets it as the result. */
export class Termination<Reason = unknown> {
  /** Why the emit was ended. */
  readonly reason: Reason

  constructor(reason?: Reason) {
    this.reason = reason as Reason
  }
}
