// A tool whose subcommands are a feature, and whose data is in a file that a flag names.
import createDot, { type Dot } from "dotwire"
import type { ArgsApi } from "dotwire/args"
import { argv } from "dotwire/argv"
import { persist } from "dotwire/persist"
import { file } from "dotwire/persist/file"
import { store, type StoreApi } from "dotwire/store"
import { expectTypeOf } from "vitest"

interface State {
  remotes: Record<string, { kind: "git" | "hg"; tags: string[] }>
}

function remotes(instance: Dot<object, ArgsApi & StoreApi<State>>) {
  const dot = instance.args("remote", {}).args("remote.add", {
    name: { positional: true, required: true },
    kind: { choices: ["git", "hg"], default: "git" },
    tag: { multiple: true },
  })
  dot.on("remote.add", (_prop, { name, kind, tag }) =>
    dot.set(["remotes", name], { kind, tags: tag }),
  )
  // @ts-expect-error a command that was not declared
  dot.on("remot.add", () => {})
}

const initial: State = { remotes: {} }

await createDot()
  .add(store(initial))
  .add(persist)
  .add(argv)
  .add(remotes)
  .cli({
    args: { data: { default: "remotes.json" } },
    async setup(dot, { data }) {
      expectTypeOf(data).toEqualTypeOf<string>()
      await dot.persist("remotes", file(data))
    },
  })
