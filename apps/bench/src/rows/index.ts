import type { Row } from "../row.js"
import { awaitedRows } from "./awaited.js"
import { cliRow } from "./cli.js"
import { domRows } from "./dom.js"
import { emitRows } from "./emit.js"
import { formRows } from "./forms.js"
import { growthRows } from "./growth.js"
import { httpRow } from "./http.js"
import { instanceRow } from "./instance.js"
import { memoryRows } from "./memory.js"
import { messageRows } from "./messages.js"
import { pluginRows } from "./plugins.js"
import { renderRow } from "./render.js"
import { routesRows } from "./routes.js"
import { stateRows } from "./state.js"
import { typesRow } from "./types.js"

/** Every row. A contender imports its library only when it runs. */
export const rows: readonly Row[] = [
  ...emitRows,
  ...formRows,
  ...awaitedRows,
  instanceRow,
  ...pluginRows,
  ...stateRows,
  renderRow,
  ...domRows,
  httpRow,
  ...routesRows,
  cliRow,
  ...messageRows,
  ...growthRows,
  ...memoryRows,
  typesRow,
]
