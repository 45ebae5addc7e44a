import { Picker } from "./picker.js"

export default function islands(dot: any) {
  dot.view("islandPage", () => (
    <main>
      <a href="/">Home</a>
      <Picker unit={dot.get("unit")} />
      <Picker unit="others" />
    </main>
  ))
  dot.controller("islands", { route: "/islands" }, () => dot.islandPage())
}
