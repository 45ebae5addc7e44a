const TERMINATION = Symbol.for("dotwire.termination")

/** What a moderator returns to end an emit before its listeners. The emitter gets it as the result. */
export class Termination<Reason = unknown> {
  /** Why the emit was ended. */
  readonly reason: Reason

  constructor(reason?: Reason) {
    this.reason = reason as Reason
  }

  /** @internal */
  get [TERMINATION](): boolean {
    return true
  }

  /**
   * Lets `instanceof` accept one from another copy of dotwire. A subclass is tested as usual.
   * @internal
   */
  static [Symbol.hasInstance](value: unknown): boolean {
    return this === Termination
      ? TERMINATION in Object(value)
      : Function.prototype[Symbol.hasInstance].call(this, value)
  }
}
