import { defineRoutes } from "dotwire/controller"
import { store } from "dotwire/store"
import { ErrorBoundary, useEffect, useId, useRef, useState } from "dotwire/view"
import flatpickr from "flatpickr"

const routes = defineRoutes({ "/islands": () => import("./islands.js") })

function Dropdown({ name }) {
  const [isOpen, setOpen] = useState(false)
  const id = useId()
  return (
    <li id={name}>
      <button aria-controls={id} onClick={() => setOpen(!isOpen)}>
        {name}
      </button>
      <p id={id}>{isOpen && `${name} is open`}</p>
    </li>
  )
}

function DatePicker({ log, tone }) {
  const ref = useRef<HTMLInputElement>(null)
  useEffect(() => {
    const picker = (flatpickr as any)(ref.current, {
      onReady: () => log("made"),
      onDestroy: () => log("destroyed"),
    })
    return () => picker.destroy()
  }, [])
  return <input ref={ref} class={tone} />
}

export function app(dot: any) {
  dot.add(store({ names: ["a", "b", "c"], count: 1, unit: "pears", log: [], chart: null }))
  dot.add(routes)
  const log = (word: string) => dot.merge("log", [word])
  const Chart = () => <p id="chart">{dot.get("chart").title}</p>

  dot.view("homePage", () => (
    <main>
      <a href="/islands">Islands</a>
      <ul>
        {dot.get("names").map((name) => (
          <Dropdown key={name} name={name} />
        ))}
      </ul>
      <DatePicker log={log} tone={dot.get("names")[0]} />
    </main>
  ))
  dot.controller("home", { route: "/" }, () => dot.homePage())

  dot.view("chart", () => [<Dropdown name="inner" />, <Chart />], {
    until: "load",
    fallback: "Wait",
  })
  dot.view("chartPage", () => (
    <main>
      <a href="/chart">Again</a>
      <ErrorBoundary
        fallback={(_error, retry) => <button id="retry" onClick={retry} children="Retry" />}
      >
        <section>{dot.chart()}</section>
      </ErrorBoundary>
      <Dropdown name="after" />
    </main>
  ))
  dot.any("load", () => new Promise((resolve) => setTimeout(resolve, 30)))
  dot.controller("charts", { route: "/chart" }, () => (dot.load(), dot.chartPage()))
}
