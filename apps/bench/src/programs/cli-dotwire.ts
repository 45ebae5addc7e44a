import createDot from "dotwire"
import { argv } from "dotwire/argv"
import { answer, commands } from "./commands.js"

const dot = createDot().add(argv)

for (const command of commands) {
  dot.args(
    command,
    {
      title: { positional: true, required: true, description: "The task" },
      count: { type: "number", alias: "c", default: 1, description: "How many" },
      force: { type: "boolean", description: "Ask nothing" },
    },
    { description: `Run ${command}` },
  )
  dot.on(command, (_prop, arg) => {
    const { title, count, force } = arg as { title: string; count: number; force: boolean }
    return answer(command, title, count, force)
  })
}

await dot.cli({ name: "tasks", version: "1.0.0" })
