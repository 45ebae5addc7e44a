import type { Dot } from "../../../kernel/index.js"
import { isWaiting, ownerOf, reportFailure, type Owner } from "../../compose/index.js"
import { combineErrors } from "../../util/errors.js"
import { startTimer } from "../../util/timer.js"
import type { Definition } from "./definition.js"
import { isFromDisposal, setUpFailed, setUpTimedOut, type PluginError } from "./failure.js"
import type { LoadSettings } from "./plain.js"
import { stuckBelow, type Entry, type Host } from "./registry.js"
import { Run } from "./run.js"
import type { Change, ServiceGraph, Slot } from "./services.js"
import type { PluginStatus } from "./types.js"

/** One load of a plugin from `definePlugin`. It starts and stops as its services come and go. */
export class DefinedEntry implements Entry {
  readonly name: string
  readonly parent: Owner | undefined
  /** The nearest plugin from `definePlugin` that it goes with, and those that go with it. */
  readonly enclosing: DefinedEntry | undefined
  readonly children = new Set<DefinedEntry>()
  /** Its services, in the order of the definition. */
  readonly injected: Slot[] = []
  readonly provided: Slot[] = []
  /** How many of the services that it cannot run without are not there. */
  lacking = 0
  /** The loads and disposals that wait for it to come to rest. */
  readonly changes: Change[] = []
  /** What its schema gave. It does not start before that is there. */
  options: { value: unknown } | undefined
  /** Why its set-up failed. It tries again when one of its services changes. */
  failure: PluginError | undefined
  /** Until it first comes to rest, a failure is that of `dot.plugin`, and ends it. */
  isNew = true
  /** What to undo when it is disposed, and when its last clean-up has run. */
  onDisposed: (() => void) | undefined
  onEnded: (() => void) | undefined

  private isDisposed = false
  private run: Run | undefined
  private rollingBack: PluginError | undefined
  private cancelTimer: (() => void) | undefined

  constructor(
    private readonly host: Host,
    private readonly graph: ServiceGraph,
    private readonly caller: Dot,
    readonly definition: Definition,
    private readonly settings: LoadSettings & { name: string; timeout: number },
  ) {
    this.name = settings.name
    this.parent = ownerOf(caller)
    for (let owner = this.parent; owner && !this.enclosing; owner = owner.parent) {
      this.enclosing = graph.entries.get(owner)
    }
  }

  get owner(): Owner | undefined {
    return this.run?.owner
  }

  get status(): PluginStatus {
    if (this.isDisposed) return "disposed"
    if (this.failure) return "failed"
    if (this.run?.phase === "active") return "active"
    return this.lacking || !this.isWelcome() ? "waiting" : "loading"
  }

  get missing(): string[] {
    const lacks = ({ dependants, run }: Slot): unknown =>
      dependants.get(this) && run?.phase !== "active"
    return [...new Set(this.injected)].filter(lacks).map(({ name }) => name)
  }

  dispose(): Promise<void> | undefined {
    const errors: unknown[] = []
    const change: Change = { pending: 0, errors }
    this.graph.schedule(this, [change])
    this.retire()
    this.graph.flush()

    const end = (): undefined => {
      if (errors.length) throw combineErrors(errors, `Clean-ups failed as "${this.name}" stopped`)
    }
    if (!change.pending) return end()
    return new Promise<void>((resolve) => {
      change.onEnd = resolve
    }).then(end)
  }

  /** Marks its run as one to stop. Tells whether that takes its services away. */
  interrupt(): boolean {
    const { run } = this
    if (run?.phase !== "loading" && run?.phase !== "active") return false
    const wasActive = run.phase === "active"
    run.phase = "stopping"
    this.cancelTimer?.()
    return wasActive
  }

  /** Takes the next step from what is to what should be. One that ends later schedules the next. */
  step(): void {
    const { run } = this
    if (run?.phase === "stopping" && !run.users) return this.close(run)
    if (run && run.phase !== "active") return

    if (!run && !this.isDisposed && !this.failure) {
      if (!this.options) return
      if (!this.lacking && this.isWelcome()) {
        // An earlier provider of its services may still be cleaning up.
        if (!this.provided.some((slot) => slot.run)) this.start()
        return
      }
    }

    if (this.isNew && this.failure) this.retire()
    if (this.isDisposed) this.onEnded?.()
    this.isNew = false
    for (const change of this.changes.splice(0)) if (!--change.pending) change.onEnd?.()
  }

  /** Takes its next step now. */
  advance(): void {
    this.graph.schedule(this)
    this.graph.flush()
  }

  // Nothing starts inside what is stopping.
  private isWelcome(): boolean {
    const { parent } = this
    return !this.host.shutdown && !parent?.disposed && !parent?.plugin?.calls?.isClosed
  }

  private retire(): void {
    if (this.isDisposed) return
    this.isDisposed = true
    if (this.interrupt()) this.graph.announce(this, false)
    this.graph.remove(this)
    this.onDisposed?.()
  }

  private start(): void {
    const { host, graph, caller, definition, settings, name } = this
    const run = new Run(host, caller, definition, settings, () => graph.schedule(this))
    this.run = run
    graph.entries.set(run.owner, this)
    for (const slot of this.provided) slot.run = run

    const services: Record<string, unknown> = {}
    this.injected.forEach((slot, index) => {
      const provider = slot.run?.phase === "active" ? slot.run : undefined
      services[definition.inject[index]![0]] = provider?.provided.get(slot.name)
      if (!provider) return
      provider.users++
      run.providers.push(provider)
    })

    const finish = (): void => {
      if (run.phase !== "loading") return
      this.cancelTimer?.()
      run.phase = "active"
      graph.announce(this, true)
      this.advance()
    }
    const fail = (error: unknown): void => {
      if (run.phase === "loading") this.rollBack(setUpFailed(name, error))
      else if (!isFromDisposal(error)) this.report(setUpFailed(name, error))
    }

    let result: unknown
    try {
      result = run.setUp(this.options!.value, services)
    } catch (error) {
      return fail(error)
    }
    if (!isWaiting(result)) return finish()

    result.then(finish, fail)
    if (run.phase !== "loading") return
    this.cancelTimer = startTimer(settings.timeout, () =>
      this.rollBack(setUpTimedOut(name, settings.timeout, stuckBelow(host, run.owner))),
    )
    // So that `settle` waits for a start that no `dot.plugin` is waiting for.
    if (!this.isNew) void caller.core.track(this.rested(), "plugin", [name])
  }

  private rested(): Promise<void> {
    return new Promise((onEnd) => this.changes.push({ pending: 1, onEnd }))
  }

  private rollBack(error: PluginError): void {
    this.failure = error
    this.rollingBack = error
    this.interrupt()
    this.advance()
  }

  private close(run: Run): void {
    const { graph, rollingBack } = this
    // Its set-up may be waiting for theirs.
    for (const child of this.children) {
      if (child.run?.phase !== "loading") continue
      child.interrupt()
      graph.schedule(child)
    }

    const end = (): void => {
      this.run = undefined
      this.rollingBack = undefined
      run.provided.clear()
      for (const slot of this.provided) {
        slot.run = undefined
        if (slot.provider) graph.schedule(slot.provider)
        graph.prune(slot)
      }
      for (const provider of run.providers) if (!--provider.users) provider.onUnused()
      if (rollingBack && !(this.isNew && this.failure)) {
        if (this.settings.onFailure) this.settings.onFailure(rollingBack)
        else this.report(rollingBack)
      }
      this.advance()
    }
    const fail = (error: unknown): void => {
      const lists = this.changes.flatMap(({ errors }) => (errors ? [errors] : []))
      if (rollingBack) rollingBack.errors = [...(rollingBack.errors ?? []), error]
      else if (lists.length) for (const errors of lists) errors.push(error)
      else this.report(error)
      end()
    }

    let closing: Promise<void> | undefined
    try {
      // A set-up that timed out has had its time.
      closing = run.close(rollingBack?.code === "DOT_TIMEOUT" ? 0 : this.settings.timeout)
    } catch (error) {
      return fail(error)
    }
    if (closing) closing.then(end, fail)
    else end()
  }

  private report(error: unknown): void {
    reportFailure(this.caller, error, "plugin", [this.name])
  }
}
