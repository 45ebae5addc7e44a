import type { Dot } from "dotwire"
import type { LoadingPlugin, Plugin } from "dotwire/plugin"
import { processorClock, sample, time } from "../measure.js"
import type { Contender, Row } from "../row.js"
import { checkCalls, createListener } from "../tally.js"

const PLUGINS = 100

/** An app on which the work is done. Each feature has one listener, and may need one service. */
interface App {
  loadFeature(): void
  disposeFeatures(): Promise<unknown>
  /** Each of these two ends when the features have started, or stopped. */
  loadProvider(): Promise<unknown>
  disposeProvider(): Promise<unknown>
  /** Resolves when all that was begun has ended. */
  settle(): Promise<unknown>
  emit(): unknown
}

type Library = (hasService: boolean) => Promise<() => Promise<App>>

const dotwire: Library = async (hasService) => {
  const { createDot } = await import("dotwire")
  const { definePlugin, defineService, plugin } = await import("dotwire/plugin")
  const services = { db: defineService<object>("db") }
  const provider = definePlugin({ name: "db", provides: services, setup: () => ({ db: {} }) })
  const setup = (dot: Dot): void => void dot.on("tick", createListener())
  const feature = hasService ? definePlugin({ name: "feature", inject: services, setup }) : setup

  return async () => {
    const dot = createDot().add(plugin)
    const features: LoadingPlugin[] = []
    let providing: Plugin
    return {
      loadFeature: () => void features.push(dot.plugin(feature as typeof setup)),
      disposeFeatures: () => Promise.all(features.splice(0).map(({ dispose }) => dispose())),
      async loadProvider() {
        providing = await dot.plugin(provider)
      },
      disposeProvider: () => providing.dispose(),
      settle: () => Promise.all(dot.state.events),
      emit: () => dot("tick"),
    }
  }
}

const cordis: Library = async (hasService) => {
  const { Context } = await import("cordis")
  type Scope = InstanceType<typeof Context>
  // It runs a plugin once, unless that is `reusable`.
  const feature = {
    name: "feature",
    reusable: true,
    inject: hasService ? ["db"] : [],
    apply: (scope: Scope) => void scope.on("tick" as never, createListener() as never),
  }
  const provider = (scope: Scope): void => void scope.set("db", {})

  return async () => {
    const root = new Context()
    await root.start()
    const features: { dispose(): unknown }[] = []
    let providing: { dispose(): unknown }
    return {
      loadFeature: () => void features.push(root.plugin(feature)),
      disposeFeatures() {
        for (const each of features.splice(0)) each.dispose()
        return root.lifecycle.flush()
      },
      loadProvider() {
        providing = root.plugin(provider)
        return root.lifecycle.flush()
      },
      disposeProvider() {
        providing.dispose()
        return root.lifecycle.flush()
      },
      settle: () => root.lifecycle.flush(),
      emit: () => (root.emit as (name: string) => void)("tick"),
    }
  }
}

// Only `work` is timed; `before` brings the app to its start.
interface Round {
  before?(app: App): Promise<unknown>
  work(app: App): Promise<unknown>
  /** How many features run after it. */
  running: number
}

async function loadAll(app: App): Promise<void> {
  for (let index = 0; index < PLUGINS; index++) app.loadFeature()
  await app.settle()
}

const contender =
  (library: Library, hasService: boolean, { before, work, running }: Round): Contender =>
  async (effort) => {
    const createApp = await library(hasService)
    const take = async (): Promise<number> => {
      const app = await createApp()
      if (hasService) await app.loadProvider()
      await before?.(app)
      const elapsed = await time(() => work(app), processorClock)
      await app.emit()
      checkCalls(running)
      return elapsed / PLUGINS
    }
    return sample(effort, take)
  }

const pluginRow = (name: string, title: string, hasService: boolean, round: Round): Row => ({
  name: `plugin-${name}`,
  title: `${title}, for each of ${PLUGINS}`,
  contenders: {
    dotwire: contender(dotwire, hasService, round),
    cordis: contender(cordis, hasService, round),
  },
  targets: [{ against: ["cordis"], must: 1 / 5 }],
})

/** Loading, reloading and disposing plugins, in processor time. */
export const pluginRows = [
  pluginRow("plain", "Load and dispose a plain plugin", false, {
    async work(app) {
      await loadAll(app)
      await app.emit()
      checkCalls(PLUGINS)
      await app.disposeFeatures()
    },
    running: 0,
  }),
  pluginRow("load", "Load a plugin with a service", true, { work: loadAll, running: PLUGINS }),
  pluginRow("reload", "Restart it as its provider is reloaded", true, {
    before: loadAll,
    work: (app) => app.disposeProvider().then(app.loadProvider),
    running: PLUGINS,
  }),
  pluginRow("dispose", "Dispose it", true, {
    before: loadAll,
    work: (app) => app.disposeFeatures(),
    running: 0,
  }),
]
