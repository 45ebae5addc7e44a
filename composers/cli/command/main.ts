/**
 * The `dotwire` command: runs a composer module as a command-line tool, or documents it.
 *
 * @example
 * dotwire run ./board.js add "Buy milk"
 * dotwire docs ./board.js > board.md
 * @module
 */
import { runCommand } from "./commands.js"

await runCommand(process.argv.slice(2))
