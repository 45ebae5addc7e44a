/** The commands of each tool. Each takes a title, `--count` and `--force`. */
export const commands = "add list show edit move close open tag find purge".split(" ")

/** Gives what a command prints. */
export const answer = (command: string, title: string, count: number, force: boolean): string =>
  `${command} ${title} ${count + 1} ${force}`
