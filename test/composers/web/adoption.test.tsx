// @vitest-environment happy-dom
import { raw } from "dotwire/el"
import { expect, test } from "vitest"
import { createMount } from "./mounting.js"

test("a view that fails as it hydrates keeps the server's nodes until it can draw", async () => {
  const { dot, box, errors, set, show } = createMount({ user: null })
  box.innerHTML = "<h1>Ada</h1><p>Bio</p><hr>"
  const Profile = () => <h2>{dot.get("user").name}</h2>
  show(() => [<Profile />, <hr />])
  await dot.settle()
  expect([box.innerHTML, errors.length]).toEqual(["<h1>Ada</h1><p>Bio</p><hr>", 1])
  await set("user", { name: "Kim" })
  expect(box.innerHTML).toBe("<h2>Kim</h2><hr>")
})

test("a field does not adopt what was typed in one of another name", () => {
  const { box, show } = createMount()
  box.innerHTML = '<input name="password">'
  box.querySelector("input").value = "secret"
  show(() => <input name="query" />)
  expect(box.querySelector("input").value).toBe("")
})

test("a select's choice reaches its listener, and outlasts new options", async () => {
  const { dot, box, set, show } = createMount({ sizes: ["S", "M"] })
  const heard = []
  box.innerHTML = "<select><option>S</option><option>M</option></select>"
  const select = box.querySelector("select")
  select.value = "M"
  show(() => (
    <select onChange={({ currentTarget }) => heard.push(currentTarget.value)}>
      {dot.get("sizes").map((size) => (
        <option>{size}</option>
      ))}
    </select>
  ))
  await set("sizes", ["XS", "S", "M"])
  expect([heard, select.value]).toEqual([["M"], "M"])
})

test("an editable element keeps a person's markup until it is to show other markup", async () => {
  const { dot, box, set, show } = createMount({ html: "a" })
  show(() => <div contenteditable>{raw(dot.get("html"))}</div>)
  box.firstElementChild.innerHTML = "a<b>b</b>"
  const typed = box.querySelector("b")
  await set("html", "a<b>b</b>")
  expect(box.querySelector("b")).toBe(typed)
  await set("html", "c")
  expect(box.firstElementChild.innerHTML).toBe("c")
})

test("a text that another script has replaced is put back when it changes or goes", async () => {
  const { dot, box, set, show } = createMount({ note: "one" })
  show(() => <p>{dot.get("note")}</p>)
  for (const note of ["two", ""]) {
    box.firstElementChild.innerHTML = "<font>translated</font>"
    await set("note", note)
    expect(box.firstElementChild.innerHTML).toBe(note)
  }
})

test("a custom element that is defined late gets its objects", async () => {
  const { box, show } = createMount()
  const rows = [{ y: 1 }]
  show(() => <x-late rows={rows} />)
  customElements.define("x-late", class extends HTMLElement {})
  await customElements.whenDefined("x-late")
  expect([(box.firstChild as any).rows, box.innerHTML]).toEqual([rows, "<x-late></x-late>"])
})
