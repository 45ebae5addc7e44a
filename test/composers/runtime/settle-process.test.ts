import { expect, test } from "vitest"
import { runModule } from "../../support/processes.js"

test("a finished settle keeps no process alive", async () => {
  const result = await runModule(`
      import createDot from "dotwire"
      import { settle } from "dotwire/settle"
      console.log(await createDot().add(settle).settle(() => "done", { timeout: 2 ** 40 }))`)
  expect(result).toEqual({ code: 0, stdout: "done\n", stderr: "" })
})
