// The patcher in real browsers, where a person's typing and a form's odd members are real too.
import fc from "fast-check"
import type { Browser, Page } from "puppeteer-core"
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest"
import { bundleForBrowser } from "../support/browser.js"
import { engines } from "../support/engines.js"
import { serve } from "../support/server.js"

declare const dot: any, h: any, raw: any, heard: unknown[], errors: unknown[]

const bundle = bundleForBrowser(`
  import createDot from "dotwire"
  import { h, raw } from "dotwire/el"
  import { renderToString } from "dotwire/render"
  import { settle } from "dotwire/settle"
  import { view } from "dotwire/view"
  import { checkTrees } from "./test/support/trees.ts"
  const errors = []
  const dot = createDot().add(view).add(settle({ onError: (error) => errors.push(String(error)) }))
  Object.assign(window, { dot, h, raw, errors, renderToString, checkTrees, heard: [], body: document.body })`)

for (const { name, isMissing, launch } of engines) {
  describe.skipIf(isMissing)(`views in ${name}`, () => {
    let browser: Browser
    let page: Page
    beforeAll(async () => {
      browser = await launch()
      page = await browser.newPage()
    })
    afterAll(() => browser.close())

    const set = (path: string, value: unknown) =>
      page.evaluate(`dot.settle(() => dot.set(...${JSON.stringify([path, value])})).then(() => 0)`)
    const read = (selector: string, property: string) =>
      page.evaluate(`document.querySelector(${JSON.stringify(selector)}).${property}`)
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }

    // With `before`, the page starts as a server's HTML, and that runs before it is adopted.
    async function draw(state: object, view: () => unknown, before?: () => Promise<unknown>) {
      const script = await bundle
      const { url } = await serve((request, response) => {
        const isScript = request.url === "/app.js"
        response.setHeader("content-type", isScript ? "text/javascript" : "text/html")
        response.end(
          isScript ? script : '<!doctype html><script type="module" src="/app.js"></script>',
        )
      })
      await page.goto(url)
      for (const [key, value] of Object.entries(state)) await set(key, value)
      await page.evaluate(`void dot.view("page", ${view})`)
      if (before) {
        await page.evaluate("void (document.body.innerHTML = renderToString(dot.page()))")
        await before()
      }
      await page.evaluate('void dot.mount(body, "page")')
      onTestFinished(async () => expect(await page.evaluate(() => errors)).toEqual([]))
    }

    test("random trees equal their parsed HTML, also once a person has used them", async () => {
      await draw({}, () => null)
      const parameters = {
        numRuns: Number(process.env.RUNS ?? (name === "Chromium" ? 300 : 60)),
        seed: fc.readConfigureGlobal().seed,
      }
      const runs = await page.evaluate(`checkTrees(true, ${JSON.stringify(parameters)})`)
      expect(runs).toBe(parameters.numRuns)
    }, 280_000)

    test("a number that is being typed is left alone, and another overrules it", async () => {
      await draw({ price: 2.05 }, () =>
        h("input", {
          type: "number",
          step: "any",
          value: dot.get("price"),
          onInput: ({ target }) => dot.set("price", target.valueAsNumber),
        }),
      )
      await page.focus("input")
      await press("End", "Backspace", "7")
      expect(await read("input", "value")).toBe("2.07")
      await press("Backspace", "Backspace", "5")
      expect(await read("input", "value")).toBe("2.5")
      await press("Backspace", "Backspace", "Backspace", "-", "1")
      expect(await read("input", "value")).toBe("-1")
      await set("price", 3)
      expect(await read("input", "value")).toBe("3")
    })

    test("no field passes what was typed to another, but a password can be shown", async () => {
      await draw({ field: { name: "secret", type: "password" } }, () =>
        h("input", dot.get("field")),
      )
      const shownAfter = async (field) => {
        await page.type("input", "x")
        await set("field", field)
        return read("input", "value")
      }
      expect(await shownAfter({ name: "secret", type: "text" })).toBe("x")
      expect(await shownAfter({ name: "query", type: "text" })).toBe("")
      expect(await shownAfter({ type: "password" })).toBe("")
      expect(await shownAfter({ type: "email" })).toBe("")
      expect(await shownAfter({ type: "hidden" })).toBe("")
    })

    test("a keyed row keeps its draft when its field is named after its position", async () => {
      await draw({ ids: ["a", "b"] }, () =>
        dot.get("ids").map((id, at) => h("p", { key: id, id }, h("input", { name: `row${at}` }))),
      )
      await page.type("#b input", "draft")
      await set("ids", ["b"])
      expect(await read("[name=row0]", "value")).toBe("draft")
    })

    test("a select keeps a person's choice while its options change", async () => {
      await draw({ sizes: ["S", "M"] }, () => {
        const Options = () => dot.get("sizes").map((size) => h("option", null, size))
        return h("select", null, h(Options))
      })
      await page.select("select", "M")
      await set("sizes", ["XS", "S", "M"])
      expect(await read("select", "value")).toBe("M")
      await set("sizes", ["L", "XL", "XXL"])
      expect(await read("select", "value")).toBe("L")
    })

    test("what was entered before adoption reaches the listeners, and nothing else does", async () => {
      const view = () =>
        h(
          "form",
          { onInput: ({ target }) => heard.push(target.name) },
          ["text", "checkbox", "range", "color"].map((type) => h("input", { type, name: type })),
          h("select", { name: "select" }, h("option", null, "a"), h("option", null, "b")),
          h("select", { name: "other" }, h("option", null, "a")),
          h("details", { open: false }, h("summary", null, "More")),
        )
      await draw({}, view, async () => {
        await page.type("[name=text]", "lamp")
        await page.click("[name=checkbox]")
        await page.select("select", "b")
        await page.click("summary")
      })
      expect(await page.evaluate(() => heard)).toEqual(["text", "checkbox", "select"])
      expect([await read("input", "value"), await read("details", "open")]).toEqual(["lamp", true])
    })

    test("an editable element shows what was typed once, until its text changes", async () => {
      await draw({ text: "" }, () =>
        h(
          "div",
          { contenteditable: true, onInput: ({ target }) => dot.set("text", target.textContent) },
          dot.get("text"),
        ),
      )
      await page.type("div", "cat")
      expect(await read("div", "textContent")).toBe("cat")
      await set("text", "dog")
      expect(await read("div", "innerHTML")).toBe("dog")
    })

    test("a field that is removed hears of no blur or change", async () => {
      await draw({ on: true }, () => {
        const hear = ({ type }) => heard.push(type)
        return h(
          "p",
          { onFocusOut: hear },
          dot.get("on") && h("input", { onBlur: hear, onChange: hear }),
        )
      })
      await page.type("input", "oops")
      await set("on", false)
      expect(await page.evaluate(() => heard)).toEqual([])
    })

    test("properties follow their props, and a modal dialog closes", async () => {
      await draw({ on: true }, () => {
        const on = dot.get("on")
        return [
          h("input", { type: "checkbox", indeterminate: on }),
          h("video", { muted: on, volume: on ? 0.5 : undefined }),
          h("dialog", { open: dot.get("open") }),
        ]
      })
      const look = async () => [
        await read("input", "indeterminate"),
        await read("video", "muted"),
        await read("video", "volume"),
      ]
      expect(await look()).toEqual([true, true, 0.5])
      await set("on", false)
      expect(await look()).toEqual([false, false, 1])

      await read("dialog", "showModal()")
      await set("open", true)
      await set("open", false)
      expect(await read("dialog", 'matches(":modal")')).toBe(false)
    })

    test("fields and forms may have the name of any member of a form or the document", async () => {
      await draw(
        { ids: [1, 2, 3] },
        () => {
          const membersOf = ({ prototype }) => {
            const names = []
            for (const name in prototype) names.push(name)
            return names
          }
          const fields = membersOf(HTMLFormElement).map((name) => h("input", { name }))
          const ids = dot.get("ids")
          const props = (id) => ({
            key: id,
            class: `n${id} of${ids.length}`,
            style: { top: ids.length },
            onClick() {},
          })
          return [
            membersOf(Document).map((name) => h("img", { name })),
            h("title", null, ids.join()),
            ids.map((id) => h("form", props(id), fields, raw(`<b>${ids}</b>`), ids.length)),
          ]
        },
        async () => {},
      )
      await set("ids", [4, 3, 1, 5])
      const found = await page.evaluate(() =>
        [...Document.prototype.querySelectorAll.call(document, "form, title")].map(
          (element) => Element.prototype.getAttribute.call(element, "class") ?? element.textContent,
        ),
      )
      expect(found).toEqual(["4,3,1,5", "n4 of4", "n3 of4", "n1 of4", "n5 of4"])
    })

    test("a custom element gets objects and its own events, also if it is defined late", async () => {
      await draw({ rows: [{ y: 1 }] }, () =>
        h(
          "p",
          { onDialTurnCapture: () => heard.push("capture") },
          h("x-dial", {
            rows: dot.get("rows"),
            online: true,
            onDialTurn: () => heard.push("turn"),
          }),
        ),
      )
      await page.evaluate(
        `customElements.define("x-dial", class extends HTMLElement { rows = null })`,
      )
      expect(await read("x-dial", "rows")).toEqual([{ y: 1 }])
      await set("rows", [{ y: 2 }])
      await read("x-dial", 'dispatchEvent(new Event("dialTurn"))')
      expect([await read("x-dial", "rows"), await read("x-dial", "outerHTML")]).toEqual([
        [{ y: 2 }],
        '<x-dial online=""></x-dial>',
      ])
      expect(await page.evaluate(() => heard)).toEqual(["capture", "turn"])
    })

    test("a widget's nodes, classes and styles stay, and a translator's text gives way", async () => {
      const view = () => [
        h("div", { class: ["map", dot.get("total") > 1 && "full"], style: { color: "red" } }),
        h("p", null, "Total ", dot.get("total"), h("b")),
      ]
      await draw({ total: 1 }, view, () => read("div", 'append("tiles")'))
      await page.evaluate(() => {
        const [map, line] = document.body.children as any
        map.classList.add("ready")
        map.style.height = "9px"
        for (const text of [...line.childNodes].slice(0, 2)) {
          text.replaceWith(Object.assign(document.createElement("font"), { textContent: "Summe" }))
        }
      })
      await set("total", 2)
      expect(await read("body", "innerHTML")).toBe(
        '<div class="map full ready" style="color: red; height: 9px;">tiles</div><p>Total 2<b></b></p>',
      )
    })
  })
}
