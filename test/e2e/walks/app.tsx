// The part of the walked app that its server and its browser share.
import { notFound, redirect } from "dotwire/controller"
import { raw } from "dotwire/el"
import { store } from "dotwire/store"

const LINKS = [
  ...["/", "/notes/1", "/notes/2", "/notes/9", "/search?id=1", "/search?id=2", "/login"],
  ...["/terms", "/terms#old", "/terms#köln", "/terms#hidden", "/terms#top", "#foot", "/moved"],
  ...["/inbox", "/receipt", "/report", "/go", "/file.txt", "/broken", "/nowhere"],
]

export const Links = () => (
  <nav>
    {LINKS.map((href) => (
      <a href={href}>{href}</a>
    ))}
  </nav>
)

export const Gap = () => <div class="gap" />

export function app(dot) {
  dot.add(store({ message: "" }))

  dot.view("site", (_prop, { children }) => (
    <html lang="en">
      <Links />
      <main>{children}</main>
      <Gap />
      <footer id="foot">Foot</footer>
    </html>
  ))

  dot.view("notebook", (_prop, { children }) => (
    <body class="notebook">
      <head>
        <link rel="stylesheet" href="/notes.css" />
        <meta name="description" content="All notes" />
      </head>
      <section>{children}</section>
    </body>
  ))

  dot.view("homePage", () => (
    <>
      <head>
        <link rel="canonical" href="/" />
      </head>
      <h1>Home</h1>
      <form method="post" action="/upload" enctype="multipart/form-data">
        <input name="caption" />
        <input type="file" name="file" />
        {/* Each hides a member of its form. */}
        {["getAttribute", "closest", "matches", "reset", "id", "action"].map((name) => (
          <input type="hidden" name={name} value="" />
        ))}
        <button>Upload</button>
        <button formaction="/fail">Fail</button>
        <button formaction="/ping" data-stays>
          Ping
        </button>
      </form>
    </>
  ))

  dot.view("notePage", (_prop, { id, error }) => (
    <>
      <title>Note {id}</title>
      <head>
        <meta name="description" content={`Note ${id}`} />
      </head>
      <h1>Note {id}</h1>
      <p>{error}</p>
      <form method="post" action={`/notes/${id}`}>
        <textarea name="text" defaultValue={`Text ${id}`} />
        <input type="checkbox" name="done" />
        <select name="size">
          <option>S</option>
          <option>M</option>
        </select>
        <button name="then" value="inbox">
          Save
        </button>
        <button name="then" value="same">
          Save and stay
        </button>
        <button name="then" value="refuse">
          Refuse
        </button>
      </form>
      <a href={`/notes/${3 - id}`}>Other</a>
    </>
  ))

  dot.view("inboxPage", () => (
    <>
      <title>Inbox</title>
      <h1>Inbox: {dot.get("message")}</h1>
      <Gap />
      <p id="last">Last</p>
    </>
  ))

  dot.view("missingPage", () => (
    <>
      <title>Not found</title>
      <head>
        <meta name="robots" content="noindex" />
      </head>
      <h1>Not found</h1>
    </>
  ))

  dot.view("brokenPage", () => <h1>{dot.get("absent").title}</h1>)

  const page = (name, route, run, layout: unknown = "site") =>
    dot.controller(name, { route, layout }, (_prop, visit) => run(visit))

  page("home", "/", () => dot.homePage())
  page("broken", "/broken", () => dot.brokenPage())
  page("missing", "*", () => dot.missingPage())
  page("moved", "/moved", () => {
    throw redirect("/terms#köln")
  })

  page(
    "note",
    "/notes/:id",
    ({ params }) => {
      if (params.id > 2) throw notFound()
      return dot.notePage({ id: Number(params.id) })
    },
    ["site", "notebook"],
  )

  page("search", "/search", ({ query }) => (
    <>
      <h1>Record {query.get("id")}</h1>
      <form action="/search">
        <input name="id" defaultValue={query.get("id")} />
        <button>Search</button>
      </form>
      <form method="post" action="/login">
        <input name="comment" />
      </form>
      <a href={`/search?id=${query.get("id") === "1" ? 2 : 1}`}>Other</a>
    </>
  ))

  page("login", "/login", () => (
    <>
      <h1>Log in</h1>
      <form method="post">
        <input type="password" name="password" />
        <button>Next</button>
      </form>
    </>
  ))

  // It has no layout.
  dot.controller("terms", { route: "/terms" }, () => (
    <>
      <title>Terms</title>
      <head>
        <style>{"h1{color:rgb(0,128,0)}"}</style>
      </head>
      <Links />
      <h1>Terms</h1>
      <Gap />
      {raw('<a name="old">Old</a>')}
      <Gap />
      <h2 id="köln">Köln</h2>
      <Gap />
      <details>
        <p id="hidden">Hidden</p>
      </details>
      <Gap />
    </>
  ))
}
