import type { Owner } from "../../compose/index.js"
import { findCycle } from "./cycles.js"
import type { DefinedEntry } from "./entry.js"
import { cycleFound, pluginError } from "./failure.js"
import type { Run } from "./run.js"

/** One service of an instance. */
export interface Slot {
  readonly name: string
  /** The plugin that is to provide it. */
  provider: DefinedEntry | undefined
  /** The run that provides it, from its start to the end of its clean-ups. */
  run: Run | undefined
  /** The plugins that inject it, each with whether it cannot run without. */
  readonly dependants: Map<DefinedEntry, boolean>
}

/** A load or a disposal, which ends when every plugin that it affects has come to rest. */
export interface Change {
  pending: number
  /** For a disposal, the clean-ups that failed. */
  readonly errors?: unknown[]
  onEnd?: () => void
}

function* neededBy({ injected, enclosing }: DefinedEntry): Iterable<DefinedEntry> {
  for (const { provider } of injected) if (provider) yield provider
  if (enclosing) yield enclosing
}

function* needing({ provided, children }: DefinedEntry): Iterable<DefinedEntry> {
  for (const { dependants } of provided) yield* dependants.keys()
  yield* children
}

/** Which plugins of an instance provide and inject which services, and which have a step to take. */
export class ServiceGraph {
  /** The plugin behind each running owner. */
  readonly entries = new WeakMap<Owner, DefinedEntry>()
  private readonly slots = new Map<string, Slot>()
  private readonly queue: DefinedEntry[] = []
  private isFlushing = false

  /** Enters a plugin, unless another provides one of its services or it would close a cycle. */
  add(entry: DefinedEntry): void {
    const { name, definition } = entry
    for (const [, service] of definition.provides) {
      const rival = this.slots.get(service.name)?.provider
      if (!rival) continue
      const message = `Plugins "${rival.name}" and "${name}" both provide the service "${service.name}"`
      throw pluginError("DOT_NAME_TAKEN", message, name)
    }

    for (const [, service] of definition.provides) {
      const slot = this.slotOf(service.name)
      slot.provider = entry
      entry.provided.push(slot)
    }
    for (const [, service] of definition.inject) {
      const slot = this.slotOf(service.name)
      const wasRequired = slot.dependants.get(entry) ?? false
      slot.dependants.set(entry, wasRequired || !service.isOptional)
      if (!wasRequired && !service.isOptional && slot.run?.phase !== "active") entry.lacking++
      entry.injected.push(slot)
    }
    entry.enclosing?.children.add(entry)

    const isNeeded = entry.provided.some(({ dependants }) => dependants.size)
    const cycle = isNeeded && findCycle(entry, neededBy, needing)
    if (!cycle) return
    this.remove(entry)
    throw cycleFound(
      cycle.map((each) => each.name),
      "needs",
    )
  }

  /** Takes a plugin out, so that another may provide its services once its run has ended. */
  remove(entry: DefinedEntry): void {
    for (const slot of entry.provided) if (slot.provider === entry) slot.provider = undefined
    for (const slot of entry.injected) slot.dependants.delete(entry)
    entry.enclosing?.children.delete(entry)
    for (const slot of [...entry.provided, ...entry.injected]) this.prune(slot)
  }

  /** Forgets a service that nobody provides or injects. */
  prune(slot: Slot): void {
    const isUnused = !slot.provider && !slot.run && !slot.dependants.size
    if (isUnused && this.slots.get(slot.name) === slot) this.slots.delete(slot.name)
  }

  /** Tells the dependants of a plugin that its services have come, or have gone. */
  announce(provider: DefinedEntry, haveCome: boolean): void {
    // A list, not recursion: a chain of dependants may be longer than the call stack is deep.
    const work: [DefinedEntry, boolean][] = [[provider, haveCome]]
    for (const [{ provided, changes }, come] of work) {
      for (const { dependants } of provided) {
        for (const [dependant, isRequired] of come ? dependants : [...dependants].reverse()) {
          if (isRequired) dependant.lacking += come ? -1 : 1
          dependant.failure = undefined
          this.schedule(dependant, changes)
          if (dependant.interrupt()) work.push([dependant, false])
        }
      }
    }
  }

  /** Has a plugin take its next step, as part of these changes. */
  schedule(entry: DefinedEntry, changes: readonly Change[] = []): void {
    for (const change of changes) {
      if (entry.changes.includes(change)) continue
      entry.changes.push(change)
      change.pending++
    }
    this.queue.push(entry)
  }

  /** Takes the steps that are due, and those that follow from them. */
  flush(): void {
    if (this.isFlushing) return
    this.isFlushing = true
    try {
      for (const entry of this.queue) entry.step()
    } finally {
      this.queue.length = 0
      this.isFlushing = false
    }
  }

  private slotOf(name: string): Slot {
    if (!this.slots.has(name)) {
      this.slots.set(name, { name, provider: undefined, run: undefined, dependants: new Map() })
    }
    return this.slots.get(name)!
  }
}
