import type { Dot } from "../../../kernel/index.js"
import {
  createOwner,
  createScope,
  inPluginOrder,
  instanceState,
  isWaiting,
  ownerOf,
  ranks,
  wrapOnDemand,
  type DisposableOwner,
} from "../../compose/index.js"
import { dotError, invalid } from "../../util/errors.js"
import { Calls } from "./calls.js"
import type { PluginContext } from "./define-types.js"
import { andThen, type Definition } from "./definition.js"
import type { LoadSettings } from "./plain.js"
import type { Host } from "./registry.js"

/** Keeps the listeners of an instance in the order of their plugins, until the result is called. */
export const holdOrder = (instance: Dot): (() => void) =>
  instanceState(instance, "pluginOrder", () =>
    wrapOnDemand(
      instance,
      "find",
      ranks.find.plugins,
      (next) => (event, prop, signal) => inPluginOrder(next(event, prop, signal)),
    ),
  )()

/** One start of a plugin from `definePlugin`, from its set-up to its clean-ups. */
export class Run {
  /** While `stopping`, it waits for its users. Then it is `closing`: it drains and cleans up. */
  phase: "loading" | "active" | "stopping" | "closing" = "loading"
  /** The runs whose services it got, and how many hold its own. */
  readonly providers: Run[] = []
  users = 0
  /** What its set-up returned, by the name of the service. */
  readonly provided = new Map<string, unknown>()
  readonly owner: DisposableOwner
  private readonly calls: Calls | undefined
  private controller: AbortController | undefined

  constructor(
    host: Host,
    private readonly caller: Dot,
    private readonly definition: Definition,
    private readonly settings: LoadSettings & { name: string; timeout: number },
    /** Called when its last user has ended. */
    readonly onUnused: () => void,
  ) {
    const { name, timeout, ignoreOwn = false, drain = true } = settings
    const isOrdered = definition.before.length || definition.after.length
    this.calls = drain ? new Calls(host.running) : undefined
    this.owner = createOwner(name, timeout, ownerOf(caller))
    this.owner.plugin = {
      name,
      ignoreOwn,
      calls: this.calls,
      order: host.ordering,
      holdOrder: isOrdered ? holdOrder : undefined,
    }
  }

  /** Runs the set-up. Returns a promise only if that is async. */
  setUp(options: unknown, services: object): unknown {
    const { needs, setup } = this.definition
    const scope = createScope(this.caller, this.owner)
    this.settings.prepare?.(scope)

    // Few plugins read the signal, and making one takes longer than all the rest.
    const signal = (): AbortSignal => this.signal()
    const context: PluginContext<unknown> = {
      options,
      services,
      get signal() {
        return signal()
      },
    }
    const start = (): unknown => {
      const loads = needs.map((need): unknown => scope.add(need)).filter(isWaiting)
      return andThen<unknown, unknown>(loads.length && Promise.all(loads), () =>
        setup(scope, context),
      )
    }
    const result = this.calls ? this.calls.run(start, []) : start()
    return andThen(result, (returned) => this.keep(returned))
  }

  /** Aborts the signal, waits up to `patience` for running calls, and runs the clean-ups. */
  close(patience: number): Promise<void> | undefined {
    this.phase = "closing"
    const drained = this.calls?.drain(patience)
    this.abort()
    return drained ? drained.then(this.owner.dispose) : this.owner.dispose()
  }

  private keep(returned: unknown): void {
    // A set-up that was told to stop may return early.
    if (this.phase !== "loading") return
    for (const [key, { name }] of this.definition.provides) {
      const value = (returned as Record<string, unknown> | undefined)?.[key]
      if (value === undefined)
        throw invalid(`its setup must return { ${key} }, the service "${name}"`)
      this.provided.set(name, value)
    }
  }

  private signal(): AbortSignal {
    this.controller ??= new AbortController()
    if (this.phase === "closing") this.abort()
    return this.controller.signal
  }

  private abort(): void {
    this.controller?.abort(dotError("DOT_DISPOSED", `Plugin "${this.owner.name}" is stopping`))
  }
}
