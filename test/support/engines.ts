// Chromium and Firefox behind one interface, for the tests that run in both.
import puppeteer, { type Browser } from "puppeteer-core"
import { chromiumArguments, chromiumPath } from "./browser.js"
import { findProgram } from "./programs.js"

const firefoxPath = findProgram(
  ["firefox-esr", "firefox"],
  "FIREFOX",
  "install it (apt-get install firefox-esr)",
)

/** A browser to test in. */
export interface Engine {
  name: "Chromium" | "Firefox"
  /** For `describe.skipIf`. */
  isMissing: boolean
  launch(): Promise<Browser>
}

// Only a hang should meet these, however slow the machine.
const patience = { timeout: 110_000, protocolTimeout: 300_000 }

export const engines: Engine[] = [
  {
    name: "Chromium",
    isMissing: !chromiumPath,
    launch: () =>
      puppeteer.launch({
        ...patience,
        executablePath: chromiumPath,
        // The sandbox does not start as root, as in a container.
        args: [...chromiumArguments, "--no-sandbox"],
      }),
  },
  {
    name: "Firefox",
    isMissing: !firefoxPath,
    launch: () =>
      puppeteer.launch({
        ...patience,
        browser: "firefox",
        executablePath: firefoxPath,
        // Pages under test reach loopback and nothing else: every name is looked up as that.
        extraPrefsFirefox: { "network.dns.forceResolve": "127.0.0.1", "network.proxy.type": 0 },
      }),
  },
]
