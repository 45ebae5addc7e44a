/** Gives the nearest element that fits a selector, from where a DOM event happened upwards. */
export const closest = ({ target }: Event, selector: string): HTMLElement | null =>
  target instanceof Element ? target.closest<HTMLElement>(selector) : null
