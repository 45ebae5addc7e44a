import type { Dot } from "../../../kernel/index.js"
import { listSubscriptions } from "../../compose/index.js"
import { commandsIn, declarationsOf } from "../args/internal.js"
import { writeMarkdown, type EventFacts, type Watched } from "./markdown.js"
import { startModule, type LoadedModule } from "./module.js"

interface Optional {
  watch(this: Dot, path: unknown, fn: unknown, options?: Watched["options"]): unknown
  registered?(): { event: string; description?: string }[]
}

/** Runs the set-up of a module, and no command, and describes in Markdown what it registered. */
export async function documentModule(module: LoadedModule): Promise<string> {
  const dot = await module.createHost("argv", "plugin", "store")
  const members = dot as unknown as Optional
  const ours = new Set(listSubscriptions(dot))
  const watched: Watched[] = []

  // The store keeps no list of its watchers.
  const { watch } = members
  members.watch = function (path, fn, options) {
    const undo = watch.call(this, path, fn, options)
    watched.push({ path: [path].flat().map(String), literal: Array.isArray(path), options })
    return undo
  }

  const dispose = startModule(dot, module)
  try {
    await dot.settle()

    const events = new Map<string, EventFacts>()
    const factsOf = (path: readonly string[]): EventFacts => {
      const key = path.join(".")
      if (!events.has(key)) events.set(key, { name: key, kinds: new Set() })
      return events.get(key)!
    }

    const commands = [commandsIn(declarationsOf(dot))]
    for (const { path, declaration, children } of commands) {
      if (declaration) factsOf(path).declaration = declaration
      commands.push(...children.values())
    }
    for (const { event, description } of members.registered?.() ?? []) {
      factsOf([event]).description = description
    }
    for (const listener of listSubscriptions(dot)) {
      const { path, kind } = listener
      if (!ours.has(listener) && path.every((key) => typeof key === "string")) {
        factsOf(path).kinds.add(kind)
      }
    }

    const { name = module.name, description } = module.cli ?? {}
    return writeMarkdown({ name, description, events: [...events.values()], watched })
  } finally {
    await dispose()
  }
}
