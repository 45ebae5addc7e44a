import { render } from "preact"
import { table } from "../markup.js"
import { offer } from "./changes.js"

offer((items) => render(table(items), document.body))
