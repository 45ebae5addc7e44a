// The part of a small app that its server and its browser share.
import { redirect } from "dotwire/controller"
import fetching from "dotwire/fetch"
import { store } from "dotwire/store"

const payload = "<img src=x onerror=window.ran=1><script>window.ran=1</script>"

/** Texts that try to leave each place where text can stand. */
export const HOSTILE = [
  ...["", '">', "'>", "<!--", "]]>"].map((start) => start + payload),
  ...["script", "style", "title", "textarea", "noscript"].map((tag) => `</${tag}>${payload}`),
  '" onmouseover="window.ran=1',
  "red;position:fixed",
  "red\\;position:fixed",
]

export function app(dot) {
  dot.add(fetching).add(store({ notes: [], count: 0, theme: "light", order: ["a", "b", "c"] }))

  const Layout = ({ title, children }) => (
    <html lang="en" data-theme={dot.get("theme")}>
      <title>{title}</title>
      <nav>
        <a id="to-home" href="/">
          Home
        </a>{" "}
        <a id="to-long" href="/long">
          Long
        </a>{" "}
        <a id="to-slow" href="/items/slow">
          Slow
        </a>{" "}
        <a id="to-fast" href="/items/fast">
          Fast
        </a>{" "}
        <a id="to-secret" href="/items/secret">
          Secret
        </a>{" "}
        <a id="to-moved" href="/moved">
          Moved
        </a>{" "}
        <a id="to-lazy" href="/lazy">
          Lazy
        </a>{" "}
        <a id="to-file" href="/file.txt">
          File
        </a>{" "}
        <a id="to-native" href="/long" data-native>
          Native
        </a>{" "}
        <a id="to-nowhere" href="/nowhere">
          Nowhere
        </a>
      </nav>
      <main>
        <h1>{title}</h1>
        {children}
      </main>
    </html>
  )

  dot.view("counter", () => (
    <button
      id="count"
      style={{ color: "rgb(1, 2, 3)" }}
      onClick={() => dot.set("count", (count) => count + 1)}
    >
      Count {dot.get("count")}
    </button>
  ))

  dot.view("homePage", (_prop, { error, text } = {} as any) => (
    <Layout title="Home">
      {dot.counter()}
      <form method="post" action="/notes">
        {error && <p id="error">{error}</p>}
        <input id="text" name="text" aria-label="Note" value={text} aria-invalid={!!error} />
        <input type="hidden" name="action" value="hides form.action" />
        <button id="add">Add</button>
      </form>
      <form action="/">
        <input id="search" name="q" aria-label="Search" defaultValue={dot.get("query")} />
      </form>
      <ul id="notes">
        {dot.get("notes").map((note) => (
          <li>{note}</li>
        ))}
      </ul>
      <div>
        {dot.get("order").map((key) => (
          <input key={key} id={key} aria-label={key} value={key} />
        ))}
      </div>
      <select id="choice" aria-label="Choice" value="b">
        <option>a</option>
        <option>b</option>
      </select>
    </Layout>
  ))

  dot.view("itemPage", ([id]) => <Layout title={`Item ${id}`}>{dot.get(["items", id])}</Layout>)

  dot.view("longPage", () => (
    <Layout title="Long">
      <a id="to-end" href="#end">
        End
      </a>
      <pre>{"line\n".repeat(300)}</pre>
      <a id="end" href="/items/fast">
        Onwards
      </a>
      <pre>{"line\n".repeat(300)}</pre>
    </Layout>
  ))

  dot.view("comments", () => <p id="comments">{dot.get("comments")}</p>, {
    until: "loadComments",
    fallback: <p id="comments">No comments yet</p>,
  })
  dot.view(
    "rows",
    () => (
      <tr>
        <td>{dot.get("rows")}</td>
      </tr>
    ),
    {
      until: "loadRows",
      fallback: (
        <tr>
          <td>No rows yet</td>
        </tr>
      ),
    },
  )
  dot.view("slowPage", () => (
    <Layout title={dot.get("heading") ?? "Slow"}>
      {dot.comments()}
      <table>
        <tbody>{dot.rows()}</tbody>
      </table>
      {dot.counter()}
    </Layout>
  ))

  dot.controller("home", { route: "/" }, async (_prop, { query }) => {
    await dot.set("query", query.get("q") ?? "")
    await dot("loadNotes")
    return dot.homePage()
  })

  dot.controller("item", { route: "/items/:id" }, async (_prop, { params }) => {
    const response = await dot("request", { path: `/api/${params.id}` })
    await dot.set(["items", params.id], await response.text())
    return dot.itemPage(params.id)
  })

  dot.view("hostilePage", () => (
    <Layout title={dot.get("texts").join("")}>
      <a id="link" href={dot.get("link")}>
        Link
      </a>
      {dot.get("texts").map((text) => (
        <section>
          <p title={text} class={text} style={{ color: text }}>
            {text}
          </p>
          <a href={`/?${text}`} style={text} />
          <textarea value={text} />
          <style>{text}</style>
          <noscript>
            <b title={text} />
            <style>{text}</style>
          </noscript>
          <svg>
            <style>{text}</style>
            <title>{text}</title>
          </svg>
          <math>
            <mi>
              <style>{text}</style>
            </mi>
          </math>
        </section>
      ))}
    </Layout>
  ))

  dot.controller("hostile", { route: "/hostile" }, () => dot.hostilePage())
  dot.controller("fetched", { route: "/fetched" }, async () => {
    const { body } = await dot.fetch("fetched", { url: "/api/once", store: true })
    return [<h1>{body}</h1>, dot.counter()]
  })

  dot.controller("long", { route: "/long" }, () => dot.longPage())
  dot.controller("moved", { route: "/moved" }, () => redirect("/items/fast"))

  dot.controller("lazy", { route: "/lazy" }, async () => {
    await dot.add(import("./lazy.js"))
    return dot.lazyPage()
  })

  dot.controller("slow", { route: "/slow" }, () => {
    void dot("loadComments")
    void dot("loadRows")
    return dot.slowPage()
  })
}
