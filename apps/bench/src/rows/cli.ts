import { equal } from "node:assert/strict"
import { execFileSync } from "node:child_process"
import { programPath } from "../child.js"
import { sample, time } from "../measure.js"
import type { Contender, Row } from "../row.js"

const starting =
  (library: string): Contender =>
  (effort) => {
    const words = [programPath(`cli-${library}`), "move", "Pack", "--count", "2", "--force"]
    // Node would read these certificates at each start, which takes longer than any contender.
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined }
    const start = (): void =>
      equal(execFileSync(process.execPath, words, { encoding: "utf8", env }), "move Pack 3 true\n")
    return sample({ ...effort, duration: effort.duration * 2 }, () => time(start))
  }

/** From starting Node until it has ended. */
export const cliRow: Row = {
  name: "cli",
  title: "Start a tool of ten commands, and run one",
  contenders: {
    dotwire: starting("dotwire"),
    commander: starting("commander"),
    citty: starting("citty"),
    "no parser": starting("bare"),
  },
  targets: [
    { against: ["commander"], must: 1 },
    { against: ["commander", "citty"], aim: 1 },
  ],
}
