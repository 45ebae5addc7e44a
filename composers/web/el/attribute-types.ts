import type { DotNode } from "./node.js"

type Absent = null | undefined | false
type Text = string | number | Absent
type Flag = boolean | Absent
type Address = string | URL | Absent
type Word<Words> = Words | Absent
type Texts<Name extends string> = Record<Name, Text>
type Flags<Name extends string> = Record<Name, Flag>

// prettier-ignore
type EventName =
  | "Abort" | `Animation${"Cancel" | "End" | "Iteration" | "Start"}` | "AuxClick" | "BeforeInput"
  | "BeforeToggle" | "Blur" | "Cancel" | "CanPlay" | "CanPlayThrough" | "Change" | "Click" | "Close"
  | `Composition${"End" | "Start" | "Update"}` | "ContextMenu" | "Copy" | "Cut" | "DblClick"
  | `Drag${"" | "End" | "Enter" | "Leave" | "Over" | "Start"}` | "Drop" | "DurationChange" | "Ended"
  | "Error" | `Focus${"" | "In" | "Out"}` | "FormData" | "FullscreenChange" | "Input" | "Invalid"
  | `Key${"Down" | "Up"}` | `Load${"" | "edData" | "edMetadata" | "Start"}`
  | `${"Mouse" | "Pointer"}${"Down" | "Enter" | "Leave" | "Move" | "Out" | "Over" | "Up"}`
  | `${"Got" | "Lost"}PointerCapture` | "PointerCancel" | "Paste" | "Pause" | "Play" | "Playing"
  | "Progress" | "RateChange" | "Reset" | "Scroll" | "ScrollEnd" | "Seeked" | "Seeking" | "Select"
  | "Submit" | "TimeUpdate" | "Toggle" | `Touch${"Cancel" | "End" | "Move" | "Start"}`
  | `Transition${"Cancel" | "End" | "Run" | "Start"}` | "VolumeChange" | "Waiting" | "Wheel"

type EventOf<Name> = Name extends keyof HTMLElementEventMap ? HTMLElementEventMap[Name] : Event

type Listeners<Target> = {
  [Name in EventName as `on${Name}${"" | "Capture"}`]?:
    ((event: EventOf<Lowercase<Name>> & { currentTarget: Target }) => unknown) | Absent
}

type StyleName = Exclude<keyof CSSStyleDeclaration, number | symbol> | `${string}-${string}`

/** What every element takes. */
export interface CommonAttributes<Target> extends Listeners<Target> {
  /** Tells it from its siblings when a list changes. */
  key?: string | number | undefined
  /** Gets the element once it is in place, and `null` when it goes. */
  ref?: ((element: Target | null) => unknown) | { current: Target | null } | Absent
  /** Unchecked, because an instance without an event map cannot type what its views return. */
  children?: unknown
  /** An array is joined with dots. */
  id?: Text | readonly (string | number | readonly (string | number)[])[]
  /** An array is joined with spaces, less its `false`, `null`, `undefined` and `""`. */
  class?: Text | readonly Text[]
  /** Numbers get no unit. */
  style?: string | Partial<Record<StyleName, Text>> | Absent
}

/** What every HTML element takes. Names with a hyphen, such as `aria-label`, always compile. */
// prettier-ignore
export type GlobalAttributes = Partial<
  Texts<
    | "accesskey" | "autocapitalize" | "enterkeyhint" | "inputmode" | "is" | "itemid" | "itemprop"
    | "itemref" | "itemtype" | "lang" | "nonce" | "part" | "role" | "slot" | "tabindex" | "title"
  > &
  Flags<"autofocus" | "inert" | "itemscope"> & {
    contenteditable: Word<boolean | "true" | "false" | "plaintext-only">
    dir: Word<"ltr" | "rtl" | "auto">
    draggable: Word<boolean | "true" | "false">
    hidden: Word<boolean | "until-found">
    popover: Word<boolean | "auto" | "hint" | "manual">
    spellcheck: Word<boolean | "true" | "false">
    translate: Word<"yes" | "no">
  }
>

type Size = Texts<"width" | "height">
type Source = { src: Address }
type Fetched = Texts<"referrerpolicy" | "fetchpriority"> & { crossorigin: Text | true }
type Link = Texts<"target" | "rel" | "hreflang" | "type" | "ping" | "referrerpolicy"> & {
  href: Address
  download: Text | true
}
type Control = Texts<"name" | "form"> & Flags<"disabled">
type Field = Control & Texts<"autocomplete"> & Flags<"required">
type TextField = Field &
  Texts<"value" | "defaultValue" | "placeholder" | "minlength" | "maxlength" | "dirname"> &
  Flags<"readonly">
type Submitter = Texts<`form${"enctype" | "method" | "target"}` | `popovertarget${"" | "action"}`> &
  Flags<"formnovalidate"> & { formaction: Address }
type Media = Source &
  Fetched &
  Texts<"preload"> &
  Flags<"autoplay" | "controls" | "loop" | "muted" | "playsinline"> & {
    volume: number | undefined
    playbackRate: number | undefined
    srcObject: MediaProvider | null | undefined
  }
type Cell = Texts<"colspan" | "rowspan" | "headers">
type Choice = Text | readonly (string | number)[]

/** What single HTML elements take besides. */
export interface OwnAttributes {
  a: Link
  area: Link & Texts<"alt" | "coords" | "shape">
  audio: Media
  base: Pick<Link, "href" | "target">
  blockquote: Texts<"cite">
  button: Control &
    Submitter &
    Texts<"value" | "command" | "commandfor"> & { type: Word<"submit" | "reset" | "button"> }
  canvas: Size
  col: Texts<"span">
  colgroup: Texts<"span">
  data: Texts<"value">
  del: Texts<"cite" | "datetime">
  details: Texts<"name"> & Flags<"open">
  dialog: Texts<"closedby"> & Flags<"open">
  embed: Source & Size & Texts<"type">
  fieldset: Control
  form: Texts<"method" | "enctype" | "target" | "name" | "autocomplete" | "rel"> &
    Flags<"novalidate"> & { action: Address }
  iframe: Source &
    Size &
    Texts<"name" | "allow" | "loading" | "referrerpolicy"> &
    Flags<"allowfullscreen"> & { sandbox: Text | true; srcdoc: DotNode | Absent }
  img: Source &
    Size &
    Fetched &
    Texts<"alt" | "srcset" | "sizes" | "loading" | "decoding" | "usemap">
  input: TextField &
    Submitter &
    Source &
    Size &
    Texts<
      "type" | "accept" | "alt" | "capture" | "list" | "min" | "max" | "step" | "pattern" | "size"
    > &
    Flags<"checked" | "defaultChecked" | "indeterminate" | "multiple">
  ins: Texts<"cite" | "datetime">
  label: Texts<"for">
  li: Texts<"value">
  link: Link &
    Fetched &
    Texts<"as" | "media" | "sizes" | "integrity" | "imagesrcset" | "imagesizes" | "blocking"> &
    Flags<"disabled">
  map: Texts<"name">
  meta: Texts<"name" | "content" | "charset" | "media" | "property">
  meter: Texts<"value" | "min" | "max" | "low" | "high" | "optimum">
  object: Size & Texts<"type" | "name" | "form"> & { data: Address }
  ol: Texts<"start" | "type"> & Flags<"reversed">
  optgroup: Texts<"label"> & Flags<"disabled">
  option: Texts<"value" | "label"> & Flags<"selected" | "disabled">
  output: Texts<"for" | "form" | "name">
  progress: Texts<"value" | "max">
  q: Texts<"cite">
  script: Source &
    Fetched &
    Texts<"type" | "integrity" | "blocking"> &
    Flags<"async" | "defer" | "nomodule">
  select: Field & Texts<"size"> & Flags<"multiple"> & { value: Choice; defaultValue: Choice }
  slot: Texts<"name">
  source: Source & Size & Texts<"type" | "srcset" | "sizes" | "media">
  style: Texts<"media" | "blocking">
  td: Cell
  textarea: TextField & Texts<"rows" | "cols" | "wrap">
  th: Cell & Texts<"scope" | "abbr">
  time: Texts<"datetime">
  track: Source & Texts<"kind" | "label" | "srclang"> & Flags<"default">
  video: Media & Size & { poster: Address }
}
