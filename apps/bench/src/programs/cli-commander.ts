import { program } from "commander"
import { answer, commands } from "./commands.js"

for (const command of commands) {
  program
    .command(command)
    .description(`Run ${command}`)
    .argument("<title>", "The task")
    .option("-c, --count <number>", "How many", Number, 1)
    .option("--force", "Ask nothing")
    .action((title: string, { count, force }: { count: number; force: boolean }) =>
      console.log(answer(command, title, count, force)),
    )
}

program.name("tasks").version("1.0.0").parse()
