import { defineCommand, runMain } from "citty"
import { answer, commands } from "./commands.js"

const define = (name: string) =>
  defineCommand({
    meta: { name, description: `Run ${name}` },
    args: {
      title: { type: "positional", required: true, description: "The task" },
      count: { type: "string", alias: "c", default: "1", description: "How many" },
      force: { type: "boolean", description: "Ask nothing" },
    },
    run: ({ args }) => console.log(answer(name, args.title, Number(args.count), !!args.force)),
  })

await runMain({
  meta: { name: "tasks", version: "1.0.0" },
  subCommands: Object.fromEntries(commands.map((name) => [name, define(name)])),
})
