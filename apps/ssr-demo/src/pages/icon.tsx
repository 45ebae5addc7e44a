import type { DotNode } from "dotwire/el"

const PATHS = {
  left: "M10 3.5 5.5 8 10 12.5",
  right: "M6 3.5 10.5 8 6 12.5",
  up: "M3.5 10 8 5.5 12.5 10",
  down: "M3.5 6 8 10.5 12.5 6",
  add: "M8 3v10M3 8h10",
  search: "M11.5 7a4.5 4.5 0 1 1-9 0 4.5 4.5 0 0 1 9 0ZM10.5 10.5 14 14",
  close: "m4 4 8 8M12 4l-8 8",
  system: "M2 3h12v8H2ZM5.5 14h5M8 11v3",
  light:
    "M10.5 8a2.5 2.5 0 1 1-5 0 2.5 2.5 0 0 1 5 0ZM8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7 .7M11.9 11.9l.7 .7M3.4 12.6l.7-.7M11.9 4.1l.7-.7",
  dark: "M13.5 9.5a5.75 5.75 0 1 1-7-7 4.95 4.95 0 0 0 7 7Z",
}

/** A small picture. Whatever holds it says what it means. */
export const Icon = ({ name }: { name: keyof typeof PATHS }): DotNode => (
  <svg class="icon" viewBox="0 0 16 16" aria-hidden>
    <path d={PATHS[name]} />
  </svg>
)
