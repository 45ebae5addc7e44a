import { expect, test } from "vitest"
import { publicDeclarations } from "../../scripts/declarations.js"

// Released programs must keep working. After a deliberate change: `npm test -- declarations -u`.
test(
  "the public declarations are the ones on record, and hold no any",
  { timeout: 300_000 },
  async () => {
    const declarations = publicDeclarations()
    await expect(declarations).toMatchFileSnapshot("declarations.txt")
    expect(declarations.match(/^.*([:<|&]|=>) any\b(?!\??:).*$/gm)).toBeNull()
  },
)
